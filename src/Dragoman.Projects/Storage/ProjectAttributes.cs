using System.Globalization;
using System.Xml.Linq;
using Dragoman.Core.IO;
using Dragoman.Core.Languages;

namespace Dragoman.Projects.Storage;

/// <summary>Attributes of a project, read leniently: a value that is absent or malformed is the type's default.</summary>
internal static class ProjectAttributes
{
    public static string Text(this XElement element, string name) => (string?)element.Attribute(name) ?? "";

    public static Guid Id(this XElement element, string name = "Guid") => Guid.TryParse(element.Text(name), out var id) ? id : Guid.Empty;

    public static int Number(this XElement element, string name) =>
        int.TryParse(element.Text(name), CultureInfo.InvariantCulture, out var number) ? number : 0;

    public static bool Flag(this XElement element, string name, bool absent = false) =>
        bool.TryParse(element.Text(name), out var flag) ? flag : absent;

    public static Language? Language(this XElement element, string name) => Core.Languages.Language.Find((string?)element.Attribute(name));

    /// <summary>Sets attributes; a null value removes one.</summary>
    public static XElement Set(this XElement element, params (string Name, object? Value)[] attributes)
    {
        foreach (var (name, value) in attributes)
            element.SetAttributeValue(name, value is string text ? XmlText.WithoutForbidden(text) : value);
        return element;
    }

    /// <summary>The child of this name, which is appended if need be.</summary>
    public static XElement Part(this XElement element, string name)
    {
        if (element.Element(name) is null)
            element.Add(new XElement(name));
        return element.Element(name)!;
    }
}
