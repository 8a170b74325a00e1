using System.Xml;

namespace Dragoman.Testing;

/// <summary>The official XLIFF schemas and the TMX DTD, which lie with the corpus.</summary>
public static class Schemas
{
    /// <exception cref="System.Xml.Schema.XmlSchemaException">The file does not pass.</exception>
    public static void ValidateTmx(string path)
    {
        var dtd = new Uri(Path.Combine(Repository.Corpus, "open/schemas/tmx/tmx14.dtd"));
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            ValidationType = ValidationType.DTD,
            XmlResolver = XmlResolver.FileSystemResolver,
        };
        var declared = File.ReadAllText(path).Replace("<tmx ", $"<!DOCTYPE tmx SYSTEM '{dtd}'><tmx ");
        using var reader = XmlReader.Create(new StringReader(declared), settings);
        while (reader.Read())
            continue;
    }

    public static List<string> XliffErrors(string path)
    {
        using var root = XmlReader.Create(path, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        root.MoveToContent();
        var pattern = root.GetAttribute("version") is ['2', ..] ? ("xliff-2.1", "xliff_core*.xsd") : ("xliff-1", "*1.2-transitional.xsd");
        var folder = Path.Combine(Repository.Corpus, "open", "schemas", pattern.Item1);
        var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema };
        settings.Schemas.XmlResolver = null;
        var xml = Directory.GetFiles(Path.GetDirectoryName(folder)!, "xml.xsd", SearchOption.AllDirectories)[0];
        foreach (var schema in Directory.GetFiles(folder, pattern.Item2, SearchOption.AllDirectories).Prepend(xml))
        {
            using var text = XmlReader.Create(schema, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
            settings.Schemas.Add(null, text);
        }

        var errors = new List<string>();
        settings.ValidationEventHandler += (_, found) => errors.Add(found.Message);
        if (!settings.Schemas.Contains(root.NamespaceURI))
            errors.Add("No schema for " + root.NamespaceURI);
        using var reader = XmlReader.Create(path, settings);
        while (reader.Read())
            continue;
        return errors;
    }
}
