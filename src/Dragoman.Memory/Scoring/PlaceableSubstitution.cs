using Dragoman.Core.Segments;
using Dragoman.Core.Tokenization;

namespace Dragoman.Memory.Scoring;

/// <summary>
/// Carries a query's placeables into a memory's target. Each is found there by its text or its value, and the new value is
/// written the way the translator wrote the old one.
/// </summary>
internal sealed class PlaceableSubstitution(
    Tokenizer source,
    Tokenizer target,
    KeyedSegment query,
    KeyedSegment memory,
    FlatSegment translation
)
{
    private readonly List<Token> targetTokens = target.Tokenize(translation).FindAll(token => token.IsKey);

    /// <summary>Placeables that differ and could not be carried over.</summary>
    public int Unresolved { get; private set; }

    /// <summary>Something was substituted that a person should look at: a sign changed, or the place was a guess.</summary>
    public bool IsDoubtful { get; private set; }

    public int Localized { get; private set; }

    public int Replaced { get; private set; }

    public FlatSegment Apply(List<(Token Query, Token Memory)> aligned)
    {
        var edits = new SortedList<int, (int Length, string Text)>();
        foreach (var (wanted, old) in aligned.Where(pair => TextOf(query, pair.Query) != TextOf(memory, pair.Memory)))
        {
            var places = targetTokens.FindAll(token => StandsFor(token, old));
            // In "2 of 2" only the order says which 2 is which.
            var rivals = memory.Tokens.FindAll(token => token.IsPlaceable && places.Exists(place => StandsFor(place, token)));
            var allAgree = rivals.TrueForAll(rival =>
                aligned.Exists(pair => pair.Memory == rival && TextOf(query, pair.Query) == TextOf(query, wanted))
            );
            IsDoubtful |= places.Count > 0 && (!allAgree || places.Count > rivals.Count);
            if (!allAgree)
                places = places.Count == rivals.Count ? [places[rivals.IndexOf(old)]] : [];

            var written = places.ConvertAll(place => Write(wanted, old, place));
            if (written.Count == 0 || written.Contains(null))
            {
                Unresolved++;
                continue;
            }

            for (var i = 0; i < places.Count; i++)
                edits[places[i].Start] = (places[i].Length, written[i]!);
            _ = old.Type <= TokenType.Measurement ? Localized++ : Replaced++;
        }

        return edits.Reverse().Aggregate(translation, (result, edit) => result.Replace(edit.Key, edit.Value.Length, edit.Value.Text));
    }

    private static string TextOf(KeyedSegment segment, Token token) => token.In(segment.Text).ToString();

    private static bool IsAmount(Token token) => token.Type is TokenType.Number or TokenType.Measurement;

    private static Amount? AmountIn(string text, Tokenizer tokenizer) =>
        tokenizer.Numbers.Read(text) is { } shape ? new Amount(text, shape, NumberFormat.ValueOf(text, shape)) : null;

    private bool StandsFor(Token place, Token old)
    {
        var (there, here) = (place.In(translation.Text).ToString(), TextOf(memory, old));
        if (there == here)
            return true;
        if (IsAmount(old) && IsAmount(place))
        {
            return AmountIn(there, target) is { } first
                && AmountIn(here, source) is { } second
                && (first.Value.HasSameDigits(second.Value) || first.Digits == second.Digits);
        }

        return place.Type == old.Type
            && old.Type switch
            {
                TokenType.Date => source.Dates.Read(here) is { } date && target.Dates.Read(there)?.IsSameDay(date) == true,
                TokenType.Time => TimeValue.Read(here, source.Culture) is { } time
                    && TimeValue.Read(there, target.Culture)?.IsSameTime(time) == true,
                _ => false,
            };
    }

    private string? Write(Token wanted, Token old, Token place)
    {
        var (fresh, here, there) = (TextOf(query, wanted), TextOf(memory, old), place.In(translation.Text).ToString());
        switch (old.Type)
        {
            case TokenType.Date when source.Dates.Read(fresh) is { } date && source.Dates.Read(here) is { } before:
                // A date that the translator copied is in the source's notation, whatever the target's would make of it.
                var model = target.Dates.Read(there);
                return model?.IsSameDay(before) == true && there != here
                    ? target.Dates.Write(date, there, model)
                    : CopiedDate(date, before, there, model);
            case TokenType.Time when TimeValue.Read(fresh, source.Culture) is { } time:
                return TimeValue.Read(there, target.Culture) is { } style ? time.WriteLike(style) : fresh;
            case TokenType.Number
            or TokenType.Measurement when AmountIn(fresh, source) is { } amount && AmountIn(here, source) is { } previous:
                return WriteAmount(amount, previous, AmountIn(there, there == here ? source : target));
            default:
                return fresh;
        }
    }

    private string? CopiedDate(DateValue date, DateValue before, string there, DateValue? model)
    {
        if (model?.IsSameDay(before) != true)
            return source.Dates.Write(date, there, before);
        // "3/3/2020" does not show which number the translator meant as the day.
        IsDoubtful |= model.MonthAt.Start.Value != before.MonthAt.Start.Value;
        return target.Dates.Write(date, there, model);
    }

    private string? WriteAmount(Amount fresh, Amount old, Amount? place)
    {
        var changesUnit = fresh.Unit != old.Unit;
        var changesSign = fresh.Value.Sign != old.Value.Sign;
        if (
            place is null
            || (changesSign && place.Value.Sign != old.Value.Sign)
            || (changesUnit && (place.Unit != old.Unit || fresh.IsMoney != old.IsMoney))
        )
        {
            return null;
        }

        // "Python 2.7" stays "2.7" in French: where the translator did not localise, neither do we.
        var wasCopied = place.Digits == old.Digits && !IsLocalNotation(old);
        var separator = place.Shape.IsGrouped && place.Digits != old.Digits ? place.Digits.First(c => !char.IsDigit(c)) : (char?)null;
        var zero = (char)(place.Digits[0] - char.GetNumericValue(place.Digits[0]));
        var grouped = fresh.Shape.IsGrouped || (place.Shape.IsGrouped && !old.Shape.IsGrouped);
        var digits = wasCopied ? fresh.Digits : target.Numbers.Write(fresh.Value, grouped, zero, separator);

        var (before, after) = (place.Text[..place.Shape.DigitsStart], place.Text[place.Shape.DigitsEnd..]);
        if (changesUnit)
            (before, after) = (
                before.Replace(old.Unit, fresh.Unit, StringComparison.Ordinal),
                after.Replace(old.Unit, fresh.Unit, StringComparison.Ordinal)
            );
        if (changesSign)
            before = fresh.Text[..fresh.Value.Sign.Length] + before[place.Value.Sign.Length..];
        IsDoubtful |= changesSign;
        return before + digits + after;
    }

    private bool IsLocalNotation(Amount amount) =>
        amount.Digits.All(char.IsDigit) || target.Numbers.Write(amount.Value, amount.Shape.IsGrouped) == amount.Digits;

    private sealed record Amount(string Text, NumberShape Shape, NumberValue Value)
    {
        public string Digits => Text[Shape.DigitsStart..Shape.DigitsEnd];

        public string Unit => Text[Shape.UnitStart..Shape.UnitEnd];

        public bool IsMoney => Shape.HasUnit && Units.IsCurrency(Unit[0]);
    }
}
