using System.Globalization;
using static Dragoman.Core.Languages.CultureInfoExtensions;

namespace Dragoman.Core.Languages;

internal static class LanguageGroups
{
    public static LanguageGroupID Of(CultureInfo culture) =>
        (culture.LanguageCode(), culture.ScriptCode()) switch
        {
            (_, "Cyrl") => LanguageGroupID.Cyrillic,
            (_, "Arab") => LanguageGroupID.Arabic,
            (_, "Hant") or ("yue", null) => LanguageGroupID.TraditionalChinese,
            (_, "Hans") or ("zh", _) => LanguageGroupID.SimplifiedChinese,
            ("sr", "Latn") => LanguageGroupID.CentralEurope,
            (var language, _) => Of(language),
        };

    private static LanguageGroupID Of(string language) =>
        language switch
        {
            "af"
            or "br"
            or "ca"
            or "co"
            or "cy"
            or "da"
            or "de"
            or "en"
            or "es"
            or "eu"
            or "fi"
            or "fil"
            or "fo"
            or "fr"
            or "fy"
            or "ga"
            or "gd"
            or "gl"
            or "id"
            or "is"
            or "it"
            or "kl"
            or "la"
            or "lb"
            or "mi"
            or "ms"
            or "mt"
            or "nb"
            or "nl"
            or "nn"
            or "no"
            or "oc"
            or "pt"
            or "qu"
            or "rm"
            or "se"
            or "sv"
            or "sw"
            or "tn"
            or "xh"
            or "zu" => LanguageGroupID.WesternEurope,
            "bs" or "cs" or "dsb" or "hr" or "hsb" or "hu" or "pl" or "ro" or "sk" or "sl" or "sq" or "tk" => LanguageGroupID.CentralEurope,
            "et" or "lt" or "lv" => LanguageGroupID.Baltic,
            "el" => LanguageGroupID.Greek,
            "ba" or "be" or "bg" or "kk" or "ky" or "mk" or "mn" or "ru" or "sah" or "sr" or "tg" or "tt" or "uk" =>
                LanguageGroupID.Cyrillic,
            "az" or "tr" or "uz" => LanguageGroupID.Turkish,
            "ja" => LanguageGroupID.Japanese,
            "ko" => LanguageGroupID.Korean,
            "th" => LanguageGroupID.Thai,
            "he" or "yi" => LanguageGroupID.Hebrew,
            "ar" or "ckb" or "dv" or "fa" or "ps" or "sd" or "syr" or "ug" or "ur" => LanguageGroupID.Arabic,
            "vi" => LanguageGroupID.Vietnamese,
            "as" or "bn" or "gu" or "hi" or "kn" or "kok" or "ml" or "mr" or "ne" or "or" or "pa" or "sa" or "si" or "ta" or "te" =>
                LanguageGroupID.Indic,
            "ka" => LanguageGroupID.Georgian,
            "hy" => LanguageGroupID.Armenian,
            _ => LanguageGroupID.Unknown,
        };
}
