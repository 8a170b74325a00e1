using System.Collections.Frozen;

namespace Dragoman.Core.Languages;

/// <summary>Codes and locale ids of Workbench, SDLX, MultiTerm, Wordfast and early Windows that are spelled differently today.</summary>
internal static class LegacyLanguageCodes
{
    public static readonly IReadOnlyDictionary<string, string> Codes = Parse(
        "es-EM=es-ES es-ES_tradnl=es-ES es-x-int-SDL=es es-XL=es-419 es-LA=es-419 no-NO=nb-NO no-NY=nn-NO no-NO-NY=nn-NO no-BO=nb-NO "
            + "iw=he iw-IL=he-IL in=id in-ID=id-ID ji=yi jw=jv mo=ro-MD ro-MO=ro-MD ru-MO=ru-MD tl=fil tl-PH=fil-PH "
            + "sh=sr-Latn sh-HR=hr-HR sh-SR=sr-Latn-RS sh-YU=sr-Latn-RS sh-B1=hr-BA sh-B2=bs-Latn-BA sh-B3=sr-Latn-BA sh-B4=sr-Cyrl-BA "
            + "sr-YU=sr-Cyrl-RS sr-SP=sr-Cyrl-RS sr-CS=sr-Cyrl-RS sr-Latn-CS=sr-Latn-RS sr-Cyrl-CS=sr-Cyrl-RS "
            + "sr-SP-Latn=sr-Latn-RS sr-SP-Cyrl=sr-Cyrl-RS az-AZ-Latn=az-Latn-AZ az-AZ-Cyrl=az-Cyrl-AZ az-LT=az-Latn-AZ az-CY=az-Cyrl-AZ "
            + "uz-UZ-Latn=uz-Latn-UZ uz-UZ-Cyrl=uz-Cyrl-UZ uz-LT=uz-Latn-UZ uz-CY=uz-Cyrl-UZ "
            + "zh-CHS=zh-Hans zh-CHT=zh-Hant en-UK=en-GB en-CB=en-029 div=dv div-MV=dv-MV ky-KZ=ky-KG kh=km kh-KH=km-KH"
    );

    /// <summary>Locale ids that Windows has retired or that only differ in sort order.</summary>
    public static readonly IReadOnlyDictionary<int, string> Lcids = new Dictionary<int, string>
    {
        [0x040A] = "es-ES",
        [0x081A] = "sr-Latn-RS",
        [0x0C1A] = "sr-Cyrl-RS",
        [0x0818] = "ro-MD",
        [0x0819] = "ru-MD",
        [0x0827] = "lt-LT",
        [0x0812] = "ko-KR",
        [0x0004] = "zh-Hans",
        [0x7C04] = "zh-Hant",
    };

    private static FrozenDictionary<string, string> Parse(string pairs) =>
        pairs
            .Replace('_', '-')
            .Split(' ')
            .Select(pair => pair.Split('='))
            .ToFrozenDictionary(p => p[0], p => p[1], StringComparer.OrdinalIgnoreCase);
}
