namespace Dragoman.Core;

/// <summary>How far a translation has come through review. The numbers are those that Trados stores.</summary>
public enum ConfirmationLevel
{
    Unspecified = 0,
    Draft = 1,
    Translated = 2,
    RejectedTranslation = 3,
    ApprovedTranslation = 4,
    RejectedSignOff = 5,
    ApprovedSignOff = 6,
}

internal static class ConfirmationLevels
{
    public static bool IsConfirmed(this ConfirmationLevel level) =>
        level is ConfirmationLevel.Translated or ConfirmationLevel.ApprovedTranslation or ConfirmationLevel.ApprovedSignOff;
}
