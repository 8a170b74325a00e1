using Dragoman.Core;
using Dragoman.Core.Segments;
using Dragoman.Core.Translation;
using Dragoman.Memory.Storage;
using Dragoman.Server.Data;

namespace Dragoman.Server.Memories;

/// <summary>A unit as PostgreSQL has it. The details are the JSON of a .dtm file.</summary>
internal sealed record UnitRow(int Id, string Source, string Target, string? Details, int[] Kinds, SystemFields System, long Hash)
{
    public const string Columns =
        "id, source, target, details, confirmation, origin, format, use_count, created, changed, used, created_by, changed_by, used_by";

    public static UnitRow Of(TranslationUnit unit)
    {
        var (source, target) = (unit.SourceSegment.ToPlain(), unit.TargetSegment.ToPlain());
        return new UnitRow(unit.ResourceId.Id, source, target, DtmJson.WriteDetails(unit),
            [(int)unit.ConfirmationLevel, (int)unit.Origin, (int)unit.Format], unit.SystemFields with { }, TextHash.Range(source, target).First);
    }

    public static TranslationUnit Read(IRow row, MemoryInfo languages)
    {
        var system = new SystemFields { UseCount = row.Int(7) };
        (system.CreationDate, system.CreationUser) = (Timestamps.FromSeconds(row.Long(8)), row.TextOrNull(11));
        (system.ChangeDate, system.ChangeUser) = (Timestamps.FromSeconds(row.Long(9)), row.TextOrNull(12));
        (system.UseDate, system.UseUser) = (Timestamps.FromSeconds(row.Long(10)), row.TextOrNull(13));
        var unit = new TranslationUnit(new Segment(languages.Source, row.Text(1)), new Segment(languages.Target, row.Text(2)))
        {
            ResourceId = new(row.Int(0)),
            ConfirmationLevel = (ConfirmationLevel)row.Int(4),
            Origin = (TranslationUnitOrigin)row.Int(5),
            Format = (TranslationUnitFormat)row.Int(6),
            SystemFields = system,
        };
        DtmJson.ReadDetails(DetailsIn(row, 3), unit, languages.Name);
        return unit;
    }

    public static byte[] DetailsIn(IRow row, int column) => row.IsNull(column) ? [] : global::System.Text.Encoding.UTF8.GetBytes(row.Text(column));

    public static void Copy(PostgresSql sql, string table, List<UnitRow> rows)
    {
        using var copy = sql.Connection.BeginBinaryImport($"COPY {table} ({Columns}, text_hash) FROM STDIN (FORMAT BINARY)");
        void Texts(params ReadOnlySpan<string?> texts)
        {
            foreach (var text in texts)
                copy.Write(text is null ? null : PostgresSql.Escaped(text));
        }

        foreach (var (id, source, target, details, kinds, system, hash) in rows)
        {
            copy.StartRow();
            copy.Write(id);
            Texts(source, target, details);
            Array.ForEach(kinds, copy.Write);
            copy.Write(system.UseCount);
            foreach (var date in (ReadOnlySpan<DateTime>)[system.CreationDate, system.ChangeDate, system.UseDate])
                copy.Write(Timestamps.ToSeconds(date));
            Texts(system.CreationUser, system.ChangeUser, system.UseUser);
            copy.Write(hash);
        }

        copy.Complete();
    }
}
