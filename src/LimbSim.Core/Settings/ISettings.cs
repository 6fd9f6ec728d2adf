namespace LimbSim.Core;

/// <summary>Marks a record whose properties are settings. Each one's key is its name in snake_case.</summary>
internal interface ISettings;
