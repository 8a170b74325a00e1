using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;

namespace Dragoman.Core.Tests;

public class TokenTests
{
    [Theory]
    [InlineData("en-US", "Pay 1,234.50 or -3 on pages 5-10.", "Number:1,234.50 Number:-3 Number:5 Number:10")]
    [InlineData("de-DE", "Zahlen Sie 1.234,5 für Python 2.7", "Number:1.234,5 Number:2.7")]
    [InlineData("fr-FR", "Il y a 12 000 clés", "Number:12 000")]
    [InlineData("en-US", "It has 12 000 keys", "Number:12 Number:000")]
    [InlineData("en-IN", "Pay 12,34,567 now", "Number:12,34,567")]
    [InlineData("en-US", "Add 5 kg, 20%, $9.99 and 3 men in the 1990s", "Measurement:5 kg Measurement:20% Measurement:$9.99 Number:3")]
    [InlineData(
        "en-US",
        "On 12/31/2020, 2021-01-05 or March 3rd, 2021 5 may go",
        "Date:12/31/2020 Date:2021-01-05 Date:March 3rd, 2021 Number:5"
    )]
    [InlineData("de-DE", "Am 3. März 2021 oder 31.12.2020 um 14.30 Uhr", "Date:3. März 2021 Date:31.12.2020 Time:14.30")]
    [InlineData("es-ES", "El 5 de enero de 2020", "Date:5 de enero de 2020")]
    [InlineData("ja-JP", "2020年1月5日にPDFを3個", "Date:2020年1月5日 Acronym:PDF Number:3")]
    [InlineData("en-US", "At 9:30 pm, 17:05:09 or 5 am", "Time:9:30 pm Time:17:05:09 Time:5 am")]
    [InlineData("en-US", "Fit the USB part A-001 of 2.1.10, the 3rd one", "Acronym:USB Alphanumeric:A-001 Alphanumeric:2.1.10")]
    [InlineData(
        "en-US",
        "See https://example.org/a?b=1, or jo.li@example.org.",
        "Alphanumeric:https://example.org/a?b=1 Alphanumeric:jo.li@example.org"
    )]
    [InlineData("en-US", "DO NOT OPEN", "")]
    [InlineData("en-US", "Use Aqua One, not Aqua Ones", "Variable:Aqua One")]
    public void Placeables_AreRecognised(string language, string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                new Tokenizer(Culture(language), variables: ["Aqua One"])
                    .Tokenize(new FlatSegment(text, []))
                    .Where(t => t.IsPlaceable)
                    .Select(t => $"{t.Type}:{t.In(text)}")
            )
        );

    [Fact]
    public void Tokens_CoverAnyText()
    {
        var random = new Random(3);
        string[] pieces =
        [
            "1",
            "12",
            "2020",
            "-",
            "+",
            ".",
            ",",
            ":",
            "/",
            " ",
            "\u00A0",
            "$",
            "€",
            "%",
            "May",
            "mai",
            "h",
            "pm",
            "A",
            "é",
            "'",
            "l",
            "年",
            "月",
            "日",
            "😀",
            "\uD800",
            "\u0301",
            "@",
            "://",
            "www",
            "٣",
            "ก",
            "st",
            "de",
        ];
        foreach (var language in "en-US fr-FR de-DE ja-JP ar-SA th-TH".Split(' '))
        {
            var keys = new KeyMaker(new Tokenizer(Culture(language), (BuiltinRecognizers)(language == "de-DE" ? 0b0101010 : 127)));
            for (var round = 0; round < 10_000; round++)
            {
                var text = string.Concat(random.GetItems(pieces, random.Next(9)));
                var tokens = keys.Tokenizer.Tokenize(new FlatSegment(text, []));
                Assert.Equal(text, string.Concat(tokens.Select(token => token.In(text).ToString())));
                Assert.DoesNotContain(tokens, token =>
                    token.Length == 0 || (token.Start > 0 && char.IsSurrogatePair(text, token.Start - 1))
                );
                keys.Make(text, tokens, []);
            }
        }
    }

    [Theory]
    [InlineData("en", "The Pumps run 5 km", "the pump, running 7 kg!", true)]
    [InlineData("fr", "l’été", "L'e\u0301te\u0301", true)]
    [InlineData("en", "<1>H</1>ello", "Hello", true)]
    [InlineData("en", "up<1/>stairs", "upstairs", false)]
    [InlineData("en", "YES", "NO", false)]
    [InlineData("en", "take 5", "take 5 kg", false)]
    public void Keys_IgnoreFormAndValue(string language, string first, string second, bool equal)
    {
        var maker = new KeyMaker(new Tokenizer(Culture(language)));
        List<ulong> KeysOf(string text)
        {
            var (flat, keys) = (FlatSegment.Of(Tagged(text)), new List<ulong>());
            maker.Make(flat.Text, maker.Tokenizer.Tokenize(flat), keys);
            return keys;
        }

        Assert.Equal(equal, KeysOf(first).SequenceEqual(KeysOf(second)));
    }

    [Theory]
    [InlineData("and/or well-known 42", 4, 0, 18, 1, 0)]
    [InlineData("你好 world", 3, 2, 7, 0, 0)]
    [InlineData("Don't add 5 kg – ever ©", 5, 0, 17, 1, 0)]
    [InlineData("2.1.1 and 10.0.0.1 --- ID", 6, 0, 21, 4, 0)]
    [InlineData("EN", 1, 0, 2, 0, 0)]
    [InlineData("Press <1>OK</1><2/> on March 3, 2021.", 4, 0, 21, 5, 3)]
    [InlineData("un<1>do</1> e\u0301", 3, 0, 5, 2, 2)]
    public void Count_ByTradosRules(string text, int words, int asian, int characters, int placeables, int tags) =>
        Assert.Equal(
            new WordCounts
            {
                Segments = 1,
                Words = words,
                AsianCharacters = asian,
                Characters = characters,
                Placeables = placeables,
                Tags = tags,
            },
            new WordCounter(Culture("en-US")).Count(Tagged(text))
        );

    [Theory]
    [InlineData(WordCountFlags.NoFlags, 4)]
    [InlineData(WordCountFlags.BreakOnHyphen, 5)]
    [InlineData(WordCountFlags.BreakOnDash | WordCountFlags.BreakOnApostrophe, 6)]
    [InlineData(WordCountFlags.BreakOnTag, 5)]
    public void Count_FlagsSplitWords(WordCountFlags flags, int words) =>
        Assert.Equal(words, new WordCounter(Culture("en-US"), flags).Count(Tagged("well-known isn't east–west un<1>do</1>")).Words);
}
