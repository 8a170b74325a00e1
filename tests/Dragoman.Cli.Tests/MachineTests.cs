namespace Dragoman.Cli.Tests;

/// <summary>What differs between users' machines.</summary>
public class MachineTests : CommandScratch
{
    [Theory]
    [InlineData("tr_TR.UTF-8", "Pacific/Kiritimati")]
    [InlineData("th_TH.UTF-8", "America/St_Johns")]
    [InlineData("ar_SA.UTF-8", "Asia/Kathmandu")]
    public void Results_DoNotDependOnLocaleOrTimeZone(string locale, string zone)
    {
        Write(
            "a.tmx",
            TmxText(
                Tu(
                    "Item II costs 1,250.50 on 3 May 2024.",
                    "Posten II kostet 1.250,50 am 3. Mai 2024.",
                    attributes: "creationdate=\"20240131T233000Z\" creationid=\"Kim\""
                )
            )
        );
        Write("a.txt", "ITEM II costs -7.25 on 9 June 2025.");
        string Results(string name)
        {
            Run($"tm import {name}.dtm a.tmx");
            Run($"tm export {name}.dtm --filter 'created < 2024-02-01' -o {name}.csv");
            Run($"translate a.txt --tm {name}.dtm --min 70 --rates 75=12.5 --report {name}-report.csv -o {name}.txt");
            return string.Concat(new[] { ".csv", "-report.csv", ".txt" }.Select(end => File.ReadAllText(PathOf(name + end))));
        }

        (Variables["LC_ALL"], Variables["TZ"]) = ("C", "UTC");
        var usual = Results("usual");
        Assert.All(["2024-01-31", "kostet -7,25 am 9. Juni 2025"], expected => Assert.Contains(expected, usual));
        (Variables["LC_ALL"], Variables["TZ"]) = (locale, zone);
        Assert.Equal(usual, Results("other"));
    }

    [Fact]
    public void WithoutIcu_ItSaysWhatToInstall()
    {
        Variables["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        var ran = Try("split -s de", "Eins.");
        Assert.Equal(1, ran.Status);
        Assert.Contains("apt install libicu", ran.Errors);
    }

    [Theory]
    [InlineData("t", "terms tm translate ttx")]
    [InlineData("tm --json con", "concordance")]
    [InlineData("translate a.docx --m", "--min --mt")]
    [InlineData("translate a", "")]
    public void Completion_InBash_OffersCommandsAndOptions(string words, string expected)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs bash.");
        var script =
            $"{Run("completion bash").Output}\nCOMP_WORDS=(dragoman {words}); COMP_CWORD={words.Split(' ').Length}\n_dragoman \"$0\"; echo \"${{COMPREPLY[@]}}\"";
        Assert.Equal(expected, Finish(Start("bash", "-c", script, Program("dragoman"))).Output.Trim());
    }
}
