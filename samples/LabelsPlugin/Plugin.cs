using Dragoman.Plugins;

[assembly: Plugin("Plugin_Name", Description = "Plugin_Description")]
