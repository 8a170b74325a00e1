namespace Dragoman.Memory;

/// <summary>A memory that a user has named, in a file or on a server.</summary>
internal interface ITranslationMemory : IDisposable
{
    /// <summary>Its path or URI.</summary>
    string Location { get; }

    MemoryDirection LanguageDirection { get; }

    /// <summary>Whether it has a password, so that its text must not be copied in the clear.</summary>
    bool IsProtected { get; }

    IList<string> Variables { get; }

    IList<FieldDefinition> FieldDefinitions { get; }

    void Save();

    MemoryCheck Check();
}
