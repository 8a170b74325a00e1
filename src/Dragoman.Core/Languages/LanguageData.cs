using System.Globalization;
using System.Runtime.InteropServices;

namespace Dragoman.Core.Languages;

/// <summary>Whether .NET has ICU, without which it knows no language.</summary>
internal static class LanguageData
{
    public const string Missing = "The ICU libraries, which hold the data for languages, are missing or switched off.";

    public const string Remedy =
        "Install them (apt install libicu-dev, dnf install libicu or apk add icu-libs icu-data-full), "
        + "and leave DOTNET_SYSTEM_GLOBALIZATION_INVARIANT unset.";

    /// <summary>As text does without ICU. Lazy, because asking before <see cref="CanLoad"/> could end the process.</summary>
    private static readonly Lazy<bool> ComparesByCodeUnits = new(() => CultureInfo.InvariantCulture.CompareInfo.Compare("a", "B") > 0);

    /// <summary>False if .NET would end the process at its first use of a culture. This itself uses none.</summary>
    public static bool CanLoad()
    {
        if (
            !OperatingSystem.IsLinux()
            || Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU") is not null
            || Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT") is "1" or "true"
        )
        {
            return true;
        }

        // The file is named after its version; a signed number would ask a culture for its minus. Current systems come first.
        return Enumerable
            .Range(70, 50)
            .Concat(Enumerable.Range(50, 20))
            .Any(version => NativeLibrary.TryLoad("libicuuc.so." + ((uint)version).ToString(provider: null), out _));
    }

    /// <summary>Containers often run .NET in its invariant mode, where every language would behave like English.</summary>
    public static void Require()
    {
        if (IsInvariant)
            throw new DragomanException(Missing, remedy: Remedy);
    }

    public static bool IsInvariant => ComparesByCodeUnits.Value;
}
