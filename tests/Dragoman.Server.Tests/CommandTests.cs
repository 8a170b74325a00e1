namespace Dragoman.Server.Tests;

/// <summary>The command line as a client.</summary>
public class CommandTests : ServerScratch
{
    [Fact]
    public void TmCommands_WorkOnAServer()
    {
        var memory = Admin.UriOf("team/main");
        Write("a.tmx", TmxText("Close the lid now.=Deckel jetzt schließen.", "Open it.=Öffnen."));
        Assert.Contains($"credentials set sdltm.{Admin.Url} --user NAME", Try($"tm list {memory}").Errors);
        Variables["DRAGOMAN_KEY"] = Password;
        Run($"credentials set sdltm.{Admin.Url} --user ada");

        Assert.Equal(2, (int)Run($"tm import {memory} a.tmx --json").Json["added"]);
        Variables["DRAGOMAN_SERVER_CREDENTIAL"] = Admin.Token;
        Run($"tm add {memory} Three Drei --field Client=Acme");
        Run($"tm edit {memory} 2 --target-text Aufmachen.");
        Assert.Contains("75%  Close the [-lid-]{+door+} now.", Run($"tm search {memory} 'Close the door now.'").Output);
        Assert.Equal("Deleted 1 unit.\n", Run($"tm delete {memory} --filter Client=Acme").Output);
        Assert.Equal("Year\tInteger\n", Run($"tm fields {memory} --remove Client --add Year:Integer").Output);
        Assert.StartsWith("The memory is sound: 2 units.", Run($"tm check {memory}").Output);
        Run($"tm import copy.dtm {memory}");
        Assert.Equal("1\tClose the lid now.\tDeckel jetzt schließen.\n2\tOpen it.\tAufmachen.\n", Run("tm list copy.dtm").Output);
        Assert.Contains("There is a memory team/main already.", Try($"tm create {memory} -s en -t de").Errors);

        Write("a.txt", "Open it.");
        Run($"translate a.txt --tm {memory} -o out.txt");
        Assert.Equal("Aufmachen.", File.ReadAllText(PathOf("out.txt")));
    }

    [Fact]
    public async Task AProject_SearchesAndUpdatesAServerMemory_OnlyWithAStoredCredential()
    {
        var memory = await Admin.Memory("main", "Open it.=Öffnen.");
        Write("a.txt", "Open it.");
        Run($"project create job a.txt -s en-US -t de-DE -t fr-FR --tm {Admin.UriOf("main")}");
        Variables["DRAGOMAN_SERVER_CREDENTIAL"] = Admin.Token;
        Assert.Contains("You have not approved this provider", Run("project run job convert copy analyze").Errors);

        Variables["DRAGOMAN_KEY"] = Admin.Token;
        Run($"credentials set sdltm.{Admin.Url}");
        Run("project run job pretranslate");
        var german = PathOf("job/de-DE/a.txt.sdlxliff");
        File.WriteAllText(german, File.ReadAllText(german).Replace("Öffnen.", "Aufmachen."));
        Run("project run job update-memories project-memory -t de-DE");
        Assert.Equal(["Open it.=Öffnen.", "Open it.=Aufmachen."], await Admin.Texts(memory));
        Assert.Contains("Aufmachen.", Run($"tm list '{Directory.GetFiles(PathOf("job/Tm/de-DE"), "*.sdltm").Single()}'").Output);
    }

    [Fact]
    public async Task UserCommands_TakeEffectOnARunningServer()
    {
        var memory = await Admin.Memory("team/main");
        Variables["DRAGOMAN_PASSWORD"] = "battery staple";
        Run("user add bob --data data");
        await Stranger.Post("session", new { name = "bob", password = "battery staple" });
        var token = Run("user token bob --data data --name ci --json").Json;
        var bob = new Api(Admin.Url, (string)token["token"]);
        Run("user grant bob read memory team/main --data data");
        Assert.Equal("read", (string)(await bob.Get(memory))["right"]);
        Run($"user revoke bob {token["id"]} --data data");
        Assert.Equal("401 signedOut", await bob.Refusal("GET", memory));

        Run("user change bob --role creator --disable --data data");
        Assert.Equal("ada (administrator)\nbob (creator, disabled)\n", Run("user list --data data").Output);
        Assert.Equal("1  error: This is the last administrator. Make another one first.\n", Try("user remove ada --data data").ToString());
        Assert.Contains("No server keeps its data here.", Try("user list --data elsewhere").Errors);
    }
}
