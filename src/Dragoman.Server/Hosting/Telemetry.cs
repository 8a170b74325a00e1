using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Dragoman.Server.Hosting;

/// <summary>The server's own metrics, and how they and the log leave it.</summary>
internal sealed class Telemetry
{
    private const string MeterName = "Dragoman";

    public Telemetry(IMeterFactory factory)
    {
        var meter = factory.Create(MeterName);
        Lookups = meter.CreateCounter<long>("dragoman.lookups", "{query}", "Segments looked up in memories.");
        Writes = meter.CreateCounter<long>("dragoman.writes", "{transaction}", "Changes to memories.");
        Jobs = meter.CreateHistogram<double>("dragoman.job.duration", "s", "Time that this node spent on jobs, by kind and state.");
    }

    public Counter<long> Lookups { get; }

    public Counter<long> Writes { get; }

    public Histogram<double> Jobs { get; }

    /// <summary>To standard error, an entry a line.</summary>
    /// <param name="isVerbose">Also log the requests that succeed and change nothing.</param>
    public static Action<ILoggingBuilder> ConsoleLog(bool asJson, bool isVerbose) =>
        logging =>
        {
            const string Time = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";
            logging
                .SetMinimumLevel(LogLevel.Warning)
                .AddFilter(MeterName, isVerbose ? LogLevel.Debug : LogLevel.Information)
                .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
                .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
            if (asJson)
                logging.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = (Time, true));
            else
                logging.AddSimpleConsole(text => (text.TimestampFormat, text.UseUtcTimestamp, text.SingleLine) = (Time + " ", true, true));
        };

    public static void Configure(WebApplicationBuilder builder, ServerOptions options)
    {
        options.Logging?.Invoke(builder.Logging);
        builder.Services.AddMetrics().AddSingleton<Telemetry>();
        if (!options.ExportsMetrics)
            return;
        // The exporter reads its variables as configuration. No others get in, since they could change what the server listens on.
        foreach (var name in Environment.GetEnvironmentVariables().Keys.Cast<string>().Where(name => name is ['O', 'T', 'E', 'L', '_', ..]))
            builder.Configuration[name] = Environment.GetEnvironmentVariable(name);
        builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("dragoman", serviceVersion: DragomanServer.Version))
            .WithMetrics(metrics =>
                metrics
                    .AddMeter(MeterName, "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Server.Kestrel", "Npgsql", "System.Runtime")
                    .AddOtlpExporter()
            );
    }
}
