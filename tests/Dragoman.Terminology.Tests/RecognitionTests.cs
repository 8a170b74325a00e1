namespace Dragoman.Terminology.Tests;

public class RecognitionTests : TermScratch
{
    [Theory]
    [InlineData("en", "water filter;filter", "Two Water-Filters.", "Water-Filters 92;Filters 92")]
    [InlineData("en", "cat;red door", "A catalogue in red. Door open.", "")]
    [InlineData("en", "C;C++;.NET;IT", "Is it C++ on .NET, or a net?", "C++ 100;.NET 100")]
    [InlineData("en", "and/or;Windows 10", "Windows 10 and or Windows 11 and/or", "Windows 10 100;and/or 100")]
    [InlineData("fr", "eau;carte mère", "L’eau des cartes mères", "eau 100;cartes mères 91")]
    [InlineData("de", "Filter;Wasser;Rate;Haus", "Der Berater sieht Trinkwasserfiltern Häuser", "wasser 63;filter 63;Häuser 75")]
    [InlineData("ja", "用語集;追加情報", "この用語集に情報を追加", "用語集 100")]
    [InlineData("ko", "손가락", "손가락을 대세요", "손가락 80")]
    [InlineData("ru", "водяной насос", "для водяного насоса", "водяного насоса 90")]
    public void Recognize_GivesPlacesAndScores(string language, string terms, string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ';',
                new TermRecognizer(terms.Split(';').Select(term => EntryOf($"{language}={term}")), In(language))
                    .Recognize(text)
                    .Select(hit => $"{text.Substring(hit.Range.Start, hit.Range.Length)} {hit.Score}")
            )
        );

    [Fact]
    public void Recognize_FindsWhatComparingEveryTermFinds()
    {
        var random = new Random(3);
        string Phrase(int words) => string.Join(' ', Enumerable.Range(0, words).Select(_ => WordFor(random.Next(6))));
        var terms = Enumerable.Range(0, 150).Select(_ => Phrase(random.Next(1, 5))).Distinct().ToList();
        var recognizer = new TermRecognizer(terms.Select(term => EntryOf($"en={term}")), In("en"));
        foreach (var text in Enumerable.Range(0, 100).Select(_ => Phrase(12)))
            Assert.Equal(terms.Where(text.Contains).Order(), recognizer.Recognize(text).Select(hit => hit.Term.Value).Distinct().Order());
    }

    [Theory]
    [InlineData("pho", SearchMode.Normal, 9, false, "photo;photo printer")]
    [InlineData("pho", SearchMode.Normal, 1, false, "photo")]
    [InlineData("pho", SearchMode.Normal, 1, true, "photo printer")]
    [InlineData("*PRINT", SearchMode.Normal, 9, false, "printer;photo printer")]
    [InlineData("Buy a photo printer.", SearchMode.Fuzzy, 9, true, "photo printer;printer")]
    [InlineData("prinnter", SearchMode.Fuzzy, 9, false, "printer")]
    public void Search_HonoursModeLimitAndTarget(string text, SearchMode mode, int most, bool targetRequired, string expected)
    {
        var path = Write(
            "glossary.txt",
            "1;English,en-US;German,de-DE\n2;photo printer;Fotodrucker;Prints, on card\n\n5;printer;Drucker;\n7;photo;;\n"
        );
        foreach (
            var provider in new ITerminologyProvider[] { Termbase.Open(path), new TextFileProvider(path) }.Take(
                text is "pho" or ['B', ..] ? 2 : 1
            )
        )
        {
            var results = provider.Search(text, In("en-US"), In("de-DE"), most, mode, targetRequired);
            Assert.Equal(expected.Split(';'), results.Select(result => result.Text));
            Assert.Equal("Prints, on card", provider.GetEntry(2).Fields.Single(field => field.Name == "Definition").Value);
            Assert.True(provider.IsReadOnly);
        }
    }

    /// <summary>A provider as one is written for the Trados SDK.</summary>
    private sealed class TextFileProvider(string path) : ITerminologyProvider
    {
        private readonly List<string[]> rows =
        [
            .. File.ReadLines(path).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(';')),
        ];

        public string Name => path;

        public IList<ILanguage> GetLanguages() => [In("en-US"), In("de-DE")];

        public IList<SearchResult> Search(
            string text,
            ILanguage source,
            ILanguage destination,
            int maxResultsCount,
            SearchMode mode,
            bool targetRequired
        ) =>
            [
                .. rows.Where(row =>
                        (mode == SearchMode.Normal ? row[1].StartsWith(text, StringComparison.Ordinal) : text.Contains(row[1]))
                        && (!targetRequired || row[2].Length > 0)
                    )
                    .OrderBy(row => Math.Abs(row[1].Length - text.Length))
                    .Take(maxResultsCount)
                    .Select(row => new SearchResult
                    {
                        Id = int.Parse(row[0], null),
                        Text = row[1],
                        Score = 100,
                    }),
            ];

        public Entry GetEntry(int id) =>
            rows.Where(row => row[0] == $"{id}")
                .Select(row => new Entry
                {
                    Id = id,
                    Languages =
                    {
                        new EntryLanguage { Name = "German", Terms = { new EntryTerm { Value = row[2] } } },
                    },
                    Fields =
                    {
                        new EntryField { Name = "Definition", Value = row[3] },
                    },
                })
                .FirstOrDefault();

        public void Dispose() => rows.Clear();
    }
}
