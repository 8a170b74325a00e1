using System.Text;
using Dragoman.Core.IO;
using Dragoman.Core.Languages;
using Dragoman.Core.Segments;
using Dragoman.Formats.Office;
using Dragoman.Formats.Splicing;

namespace Dragoman.Formats.Word;

/// <summary>Writes the runs of a Word paragraph.</summary>
internal sealed class WordParagraph(XmlSource xml, SourceElement paragraph, List<Atom> atoms, RevisionIds revisionIds)
    : RunSite(xml, (paragraph.Child("pPr")?.End ?? paragraph.ContentStart)..paragraph.ContentEnd, atoms)
{
    /// <summary>The schema fixes the order of a run's properties. Extensions follow these.</summary>
    private static readonly List<string> PropertyOrder =
    [
        .. (
            "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish webHidden "
            + "color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath"
        ).Split(' '),
    ];

    private static readonly string[] HaveTwins = ["b", "i", "sz"];

    private static readonly string[] AfterBidi =
        "adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange".Split(
            ' '
        );

    protected override string WriteRun(Run model, string text, NewText? translation)
    {
        var name = paragraph.Qualify;
        var run = new StringBuilder(Xml.StartTag(model.Element));
        run.Append(
            translation is not null ? NewProperties(model, translation)
            : model.Properties is { } own ? Xml.Markup(own)
            : ""
        );
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var length = rest.IndexOfAny("\t\n\u2011\u00AD") is >= 0 and var special ? special : rest.Length;
            run.Append(
                length > 0
                    ? $"<{name("t")} xml:space=\"preserve\">{XmlText.Escape(rest[..length].ToString())}</{name("t")}>"
                    : $"<{name(rest[0] switch { '\t' => "tab", '\n' => "br", '\u2011' => "noBreakHyphen", _ => "softHyphen" })}/>"
            );
            rest = rest[Math.Max(length, 1)..];
        }

        return text.Length == 0 ? "" : run.Append("</").Append(model.Element.QualifiedName).Append('>').ToString();
    }

    protected override string Render(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        Unbind(pieces, splices, edits);
        if (edits.IsRightToLeft is { } rightToLeft)
            SetDirection(rightToLeft, splices);
        return revisionIds.MakeUnique(base.Render(pieces, splices, edits));
    }

    /// <summary>Word fills a bound content control from the document's properties on opening, which would undo its translation.</summary>
    private void Unbind(List<Piece> pieces, SpliceList splices, Edits edits)
    {
        var open = new Stack<object?>();
        var controls = paragraph.Ancestors.Where(ancestor => ancestor.Name == "sdt").ToHashSet();
        foreach (var piece in pieces)
        {
            if (piece.Kind == PieceKind.Open)
                open.Push(piece.Item!.Native);
            else if (piece.Kind == PieceKind.Close)
                open.Pop();
            foreach (var control in piece.IsTranslatedText ? open.OfType<WrapperAtom>().Where(wrapper => wrapper.Name == "sdt") : [])
                controls.Add(paragraph.Descendants().First(element => element.Start == control.Markup[0].Start.Value));
        }

        foreach (var control in controls)
        {
            if (control.Child("sdtPr")?.Child("dataBinding") is { } binding)
            {
                splices.Replace(binding.Start, binding.End, "");
                edits.Warn(
                    "A content control was unlinked from its document property, so that Word keeps the translation.",
                    pieces.Find(piece => piece.IsTranslatedText).Place
                );
            }
        }
    }

    private void SetDirection(bool rightToLeft, SpliceList splices)
    {
        var properties = paragraph.Child("pPr");
        var bidi = properties?.Child("bidi");
        var element = rightToLeft ? $"<{paragraph.Qualify("bidi")}/>" : "";
        if (WordStyles.IsOn(bidi) == rightToLeft)
            return;
        if (bidi is not null)
            splices.Replace(bidi.Start, bidi.End, element);
        else if (properties is { IsSelfClosed: false })
            splices.Insert(
                properties.Elements.FirstOrDefault(child => AfterBidi.Contains(child.Name))?.Start ?? properties.ContentEnd,
                element
            );
        else
            splices.Replace(
                properties?.Start ?? paragraph.ContentStart,
                properties?.End ?? paragraph.ContentStart,
                Element("pPr", element)
            );
    }

    private string Element(string name, string content) => $"<{paragraph.Qualify(name)}>{content}</{paragraph.Qualify(name)}>";

    /// <summary>
    /// The model's properties with the target's language and direction. A tracked change of formatting ends with the text it was on.
    /// </summary>
    private string NewProperties(Run model, NewText translation)
    {
        var changes = new Dictionary<string, string?> { ["rPrChange"] = null };
        void Set(string name, string attribute = "val", string? value = null) =>
            changes[name] = $"<{paragraph.Qualify(name)}{(value is null ? "" : $" {paragraph.Qualify(attribute)}=\"{value}\"")}/>";
        bool Has(string name) => WordStyles.IsOn(model.Properties?.Child(name)) || changes.ContainsKey(name);

        foreach (
            var (flag, name, value) in new (Formatting, string, string?)[]
            {
                (Formatting.Bold, "b", null),
                (Formatting.Italic, "i", null),
                (Formatting.Underline, "u", "single"),
                (Formatting.Superscript, "vertAlign", "superscript"),
                (Formatting.Subscript, "vertAlign", "subscript"),
            }
        )
        {
            if (translation.Added.HasFlag(flag))
                Set(name, value: value);
        }

        // Word's attributes need a prefix, which a file that uses the default namespace does not give us.
        if (translation.Language?.CultureInfo is { } culture && paragraph.Prefix.Length > 0)
        {
            var rightToLeft = culture.TextInfo.IsRightToLeft;
            Set(
                "lang",
                rightToLeft ? "bidi"
                    : CultureInfoExtensions.UseFullWidth(culture) ? "eastAsia"
                    : "val",
                translation.LanguageCode
            );
            changes["rtl"] = null;
            // Right-to-left text takes its weight, slant and size from the twins for complex scripts.
            if (rightToLeft)
            {
                Set("rtl");
                foreach (var name in HaveTwins.Where(Has))
                    Set(name + "Cs", value: name == "sz" ? XmlText.EscapeAttribute(model.Properties!.Child(name)!["val"] ?? "") : null);
            }
        }

        var kept = (model.Properties?.Elements ?? [])
            .Where(child => !WordAtomReader.IsWord(child) || !changes.ContainsKey(child.Name))
            .Select(child =>
                (Rank: WordAtomReader.IsWord(child) ? PropertyOrder.IndexOf(child.Name) : -1, Markup: (string?)Xml.Markup(child))
            );
        var all = kept.Concat(changes.Select(change => (Rank: PropertyOrder.IndexOf(change.Key), Markup: change.Value)));
        var content = string.Concat(all.OrderBy(property => (uint)property.Rank).Select(property => property.Markup));
        return content.Length == 0 ? ""
            : model.Properties is { } own ? $"{Xml.StartTag(own)}{content}</{own.QualifiedName}>"
            : Element("rPr", content);
    }
}
