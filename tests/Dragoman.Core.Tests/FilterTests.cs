using Dragoman.Core.Translation;

namespace Dragoman.Core.Tests;

public class FilterTests
{
    private static readonly TranslationUnit Unit = new(Tagged("Close the lid."), Tagged("Deckel zu."))
    {
        FieldValues =
        {
            FieldValue.Create("Client", FieldValueType.MultiplePicklist, ["Acme", "Jo's \"Shop\""]),
            new IntFieldValue("Year", 2009),
            new DateTimeFieldValue("Due date", new DateTime(2024, 5, 6, 7, 8, 9)),
        },
        SystemFields = new() { CreationUser = "kim" },
    };

    [Theory]
    [InlineData("client = ACME", true)]
    [InlineData("Client != Acme", false)]
    [InlineData("Client = 'Jo''s \"Shop\"'", true)]
    [InlineData("Year > 999 and Year <= 2009", true)]
    [InlineData("\"Due date\" = 2024-05-06", true)]
    [InlineData("'Due date' > 2024-05-06T08:00:00Z", false)]
    [InlineData("Year = 1 and Year = 2 or createdBy = kim", true)]
    [InlineData("not (source contains LID or Year = 1)", false)]
    [InlineData("target matches '^De.*\\.$' & !cru @ x", true)]
    [InlineData("Other = x", false)]
    [InlineData("Other != x", true)]
    public void Filter_Evaluates(string filter, bool expected) => Assert.Equal(expected, FilterExpression.Parse(filter).Evaluate(Unit));

    [Theory]
    [InlineData("", "field name")]
    [InlineData("Client Acme", "needs =")]
    [InlineData("(Year = 1", "closing bracket")]
    [InlineData("Client = \"Acme", "closing quote")]
    [InlineData("Client = a b", "\"and\" or \"or\"")]
    [InlineData("Year = soon", "number field")]
    [InlineData("'Due date' < 01/02/2024", "2024-12-31")]
    [InlineData("source matches '('", "malformed")]
    public void Filter_Faults_AreNamed(string filter, string cause) =>
        Assert.Contains(cause, Assert.Throws<DragomanException>(() => FilterExpression.Parse(filter).Evaluate(Unit)).Message);
}
