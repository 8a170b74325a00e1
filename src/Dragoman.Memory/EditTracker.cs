using Dragoman.Core.Translation;
using Dragoman.Memory.Exchange;

namespace Dragoman.Memory;

/// <summary>
/// Lets a program change the unit in a search result and then just call Save, as with the Trados SDK. Only the latest units
/// handed out are watched, so that a program that never saves does not keep them all; one that was changed is kept regardless.
/// </summary>
internal sealed class EditTracker
{
    private const int Watched = 4096;

    private readonly Queue<(TranslationUnit Unit, TranslationUnit Original)> recent = new();
    private readonly List<TranslationUnit> changed = [];

    public EditTracker() =>
        Watch = unit =>
        {
            lock (recent)
            {
                recent.Enqueue((unit, unit.Duplicate()));
                if (recent.Count > Watched)
                    Retire();
            }
        };

    public Action<TranslationUnit> Watch { get; }

    /// <summary>A unit that has been deleted meanwhile has nothing left to save.</summary>
    public static void RequireStored(ImportResult result, TranslationUnit unit, string memory)
    {
        if (result is { Action: ImportAction.Error, Reason: not ImportReasons.NotFound })
            throw new Core.DragomanException($"The changed unit cannot be stored ({result.Reason}).", memory, $"unit {unit.ResourceId.Id}");
    }

    public void Forget(TranslationUnit unit)
    {
        lock (recent)
        {
            changed.Remove(unit);
            var others = recent.Where(entry => entry.Unit != unit).ToList();
            recent.Clear();
            others.ForEach(recent.Enqueue);
        }
    }

    /// <summary>The changed units stay on record unless <paramref name="save"/> succeeds.</summary>
    public void Save(Action<List<TranslationUnit>> save)
    {
        lock (recent)
        {
            save([.. changed, .. recent.Where(entry => !UnitEquality.AreEqual(entry.Unit, entry.Original)).Select(entry => entry.Unit)]);
            changed.Clear();
            for (var left = recent.Count; left > 0 && recent.Dequeue() is var (unit, _); left--)
                recent.Enqueue((unit, unit.Duplicate()));
        }
    }

    private void Retire()
    {
        var (unit, original) = recent.Dequeue();
        if (!UnitEquality.AreEqual(unit, original))
            changed.Add(unit);
    }
}
