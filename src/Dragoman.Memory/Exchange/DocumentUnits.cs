using System.Globalization;
using Dragoman.Core;
using Dragoman.Core.Documents;
using Dragoman.Core.Documents.Model;
using Dragoman.Core.FileTypes;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;

namespace Dragoman.Memory.Exchange;

/// <summary>The segments of a bilingual document as units, each with the one before it as its context.</summary>
internal sealed class DocumentUnits(BilingualDocument document, MemoryOpener options) : IUnitFile
{
    public string Format => document.FileType.Name;

    public (string? Source, string? Target) Languages =>
        (
            document.Properties.SourceLanguage?.IsoAbbreviation ?? options.Source?.Name,
            document.Properties.TargetLanguage?.IsoAbbreviation ?? options.Target?.Name
        );

    public IEnumerable<RawUnit> Read()
    {
        var pairs = document.Pairs.Where(pair => pair.Source.HasText()).ToList();
        (TranslationUnit Unit, FileSection? File)? previous = null;
        foreach (var (index, pair) in pairs.Index())
        {
            var unit = SegmentConverter.ToTranslationUnit(pair, CultureInfo.InvariantCulture, CultureInfo.InvariantCulture);
            unit.Contexts.Add(
                previous is var (before, file) && file == pair.Unit.File
                    ? new TuContext(before.SourceSegment, before.TargetSegment.IsEmpty ? null : before.TargetSegment)
                    : new TuContext(0, 0)
            );
            // The importer may strip the unit's tags, on another thread, before the next context is hashed.
            previous = (unit.Duplicate(), pair.Unit.File);
            var (source, target) = (
                pair.Unit.File?.SourceLanguage?.IsoAbbreviation ?? Languages.Source,
                pair.Unit.File?.TargetLanguage?.IsoAbbreviation ?? Languages.Target
            );
            yield return new RawUnit
            {
                Number = index + 1,
                SourceLanguage = source,
                Variants = { new(source ?? "", unit.SourceSegment), new(target ?? "", unit.TargetSegment) },
                Details = unit,
                IsUnchecked = IsUnchecked(pair),
                Progress = (index + 1.0) / pairs.Count,
            };
        }
    }

    public void Dispose() { }

    /// <summary>A fuzzy match that nobody has edited is the translation of another sentence; a copy of the source is none at all.</summary>
    private static bool IsUnchecked(SegmentPair pair) =>
        pair.HasTarget
        && pair.Properties switch
        {
            { ConfirmationLevel: ConfirmationLevel.RejectedTranslation or ConfirmationLevel.RejectedSignOff } => true,
            { ConfirmationLevel: > ConfirmationLevel.Draft } => false,
            { TranslationOrigin: { OriginType: DefaultTranslationOrigin.TranslationMemory, MatchPercent: < 100 } } => true,
            _ => pair.Source.ToString() == pair.Target.ToString(),
        };
}
