using System.Diagnostics;
using System.Net.Sockets;

namespace Dragoman.Server.Tests;

/// <summary>Negotiate, against MIT Kerberos with a realm of the test's own on loopback.</summary>
public class KerberosTests : ProcessScratch
{
    private Process kdc;

    public static bool IsLinux => OperatingSystem.IsLinux();

    [Fact(Skip = "MIT Kerberos is set up as on Linux.", SkipUnless = nameof(IsLinux))]
    public async Task WindowsAndCustomWindows_SignInAsTheAccountOfTheirPrincipal()
    {
        await StartRealm();
        AddAdministrator("ada@TEST.INVALID");
        var memory = $"sdltm.{Serve("--negotiate").Url}/a";
        Variables.Remove("KRB5_KTNAME");
        string Failure(string credential) =>
            (Variables["DRAGOMAN_SERVER_CREDENTIAL"] = credential) is not null ? Try($"tm list {memory}").Errors : "";

        Variables["DRAGOMAN_SERVER_CREDENTIAL"] = "user=ada@TEST.INVALID;password=first-secret;type=CustomWindows";
        Run($"tm create {memory} -s en -t de");
        Assert.Equal("", Failure(@"user=TEST.INVALID\ada;password=first-secret;type=CustomWindows"));
        Assert.Contains("The sign-in was not accepted", Failure("user=ada@TEST.INVALID;password=wrong;type=CustomWindows"));
        Assert.Contains("eve@TEST.INVALID has no account", Failure("user=eve@TEST.INVALID;password=second-secret;type=CustomWindows"));
        Assert.Contains("Check the Kerberos ticket", Failure("type=Windows"));

        Tool("kinit", ["ada"], "first-secret\n");
        Run($"tm add {memory} One Eins");
        Assert.Equal("ada@TEST.INVALID", (string)Run($"tm list {memory} --json").Json["createdBy"]);
    }

    protected override void CleanUp()
    {
        base.CleanUp();
        kdc?.Kill();
        kdc?.WaitForExit();
    }

    private static string Find(string name) =>
        ((string[])["/usr/sbin", "/usr/bin"]).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException(
            $"{name} was not found. Install krb5-kdc, krb5-admin-server and krb5-user, or run scripts/test."
        );

    private void Tool(string name, string[] arguments, string input = "")
    {
        var ran = Finish(Start(Find(name), arguments), input);
        Assert.True(ran.Status == 0, $"{name}: {ran}");
    }

    private async Task StartRealm()
    {
        var port = PostgresCluster.FreePort();
        Variables["KRB5_KDC_PROFILE"] = Variables["KRB5_CONFIG"] = Write(
            "krb5.conf",
            $$"""
            [libdefaults]
            default_realm = TEST.INVALID
            dns_lookup_kdc = false
            dns_lookup_realm = false
            dns_canonicalize_hostname = false
            qualify_shortname = ""
            rdns = false
            udp_preference_limit = 1
            [realms]
            TEST.INVALID = {
                kdc = 127.0.0.1:{{port}}
                kdc_listen = 127.0.0.1:{{port}}
                kdc_tcp_listen = 127.0.0.1:{{port}}
                database_name = {{PathOf("principals")}}
                key_stash_file = {{PathOf("stash")}}
            }
            [logging]
            default = FILE:{{PathOf("kdc.log")}}
            """
        );
        (Variables["KRB5CCNAME"], Variables["KRB5_KTNAME"], Variables["KRB5RCACHEDIR"]) = (
            PathOf("tickets"),
            PathOf("server.keytab"),
            Folder
        );
        Tool("kdb5_util", ["create", "-s", "-P", "master-secret"]);
        Tool(
            "kadmin.local",
            [],
            $"""
            addprinc -pw first-secret ada
            addprinc -pw second-secret eve
            addprinc -randkey HTTP/127.0.0.1
            ktadd -k {PathOf("server.keytab")} HTTP/127.0.0.1

            """
        );
        kdc = Start(Find("krb5kdc"), "-n");
        await Looking.Until(() =>
        {
            try
            {
                using var probe = new TcpClient("127.0.0.1", port);
                return Task.FromResult(true);
            }
            catch (SocketException)
            {
                return Task.FromResult(false);
            }
        });
    }
}
