using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Dragoman.Testing;

/// <summary>Puts parts together as a workbook or a presentation.</summary>
public sealed class OfficeFile
{
    public const string Schemas = "http://schemas.openxmlformats.org/";
    public const string Prefixes = $"xmlns:r='{Schemas}officeDocument/2006/relationships' xmlns:a='{Schemas}drawingml/2006/main'";

    private readonly List<(string Owner, string Kind, string Name, string Type, string Xml)> parts = [];

    /// <summary>A chart with a title, and with one category that is cached from a cell.</summary>
    public static string Chart =>
        $"<chartSpace xmlns='{Schemas}drawingml/2006/chart' {Prefixes}><chart><title><tx><rich><a:bodyPr/>{Paragraph("Harvest")}</rich></tx></title>"
        + "<plotArea><pieChart><ser><idx val='0'/><order val='0'/><cat><strRef><f>Data!A1</f><strCache><ptCount val='1'/><pt idx='0'><v>Plums</v></pt></strCache></strRef></cat></ser></pieChart></plotArea></chart></chartSpace>";

    public static string Paragraph(string text) => $"<a:p><a:r><a:t>{new XText(text)}</a:t></a:r></a:p>";

    /// <summary>What the Open XML SDK objects to, without the positions, which a translation may shift.</summary>
    public static List<string> ValidationErrors(string path)
    {
        try
        {
            using OpenXmlPackage package = Path.GetExtension(path) switch
            {
                ".xlsx" => SpreadsheetDocument.Open(path, isEditable: false),
                ".pptx" => PresentationDocument.Open(path, isEditable: false),
                _ => WordprocessingDocument.Open(path, isEditable: false),
            };
            return
            [
                .. new OpenXmlValidator(FileFormatVersions.Microsoft365) { MaxNumberOfErrors = 0 }
                    .Validate(package)
                    .Select(error => $"{error.Part?.Uri} {error.Description}"),
            ];
        }
        catch (InvalidOperationException missingPart)
        {
            return [missingPart.Message];
        }
    }

    /// <summary>The link from the owner has the part's file name, without extension, as its id.</summary>
    public OfficeFile With(string owner, string kind, string name, string type, string xml)
    {
        parts.Add((owner, kind, name, type, xml));
        return this;
    }

    public byte[] ToBytes()
    {
        var types = parts
            .DistinctBy(part => part.Name)
            .Select(part =>
                $"<Override PartName='/{part.Name}' ContentType='application/vnd.openxmlformats-officedocument.{part.Type}+xml'/>"
            );
        var entries = parts.DistinctBy(part => part.Name).ToDictionary(part => part.Name, part => part.Xml);
        entries["[Content_Types].xml"] =
            $"<Types xmlns='{Schemas}package/2006/content-types'>"
            + $"<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>{string.Concat(types)}</Types>";
        foreach (var links in parts.GroupBy(part => part.Owner))
        {
            var folder = links.Key[..(links.Key.LastIndexOf('/') + 1)];
            entries[$"{folder}_rels/{links.Key[folder.Length..]}.rels"] =
                $"<Relationships xmlns='{Schemas}package/2006/relationships'>"
                + string.Concat(
                    links.Select(link =>
                        $"<Relationship Id='{Path.GetFileNameWithoutExtension(link.Name)}' Type='{Schemas}officeDocument/2006/relationships/{link.Kind}' Target='/{link.Name}'/>"
                    )
                )
                + "</Relationships>";
        }

        return Build.Zip(entries);
    }
}
