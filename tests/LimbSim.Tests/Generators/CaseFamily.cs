namespace LimbSim.Tests;

/// <summary>The three kinds of data on which every default is judged apart.</summary>
internal enum CaseGroup
{
    Tidy,
    Lifelike,
    Hybrid,
}

/// <summary>
/// Cases of one kind, one for each seed. Methods are developed on seeds below <see cref="FirstTestSeed"/>, and the
/// manual's figures come from seeds from it on.
/// </summary>
internal sealed record CaseFamily(CaseGroup Group, string Name, Func<int, KnownCase> Draw)
{
    public const int FirstTestSeed = 201;

    /// <summary><paramref name="dataFolder"/> holds the public records, of which the hybrids are made.</summary>
    public static IEnumerable<CaseFamily> All(string dataFolder) => [.. Tidy(), .. Lifelike(), .. Hybrids(dataFolder)];

    public static IEnumerable<CaseFamily> Tidy() =>
        [
            .. Enum.GetValues<DriveKind>().Select(drives => Generated(CaseGroup.Tidy, new(drives, OwnKind.None))),
            Simulated(CaseGroup.Tidy, "six-drives"),
            Simulated(CaseGroup.Tidy, "gait"),
        ];

    public static IEnumerable<CaseFamily> Lifelike()
    {
        foreach (OwnKind own in Enum.GetValues<OwnKind>().Except([OwnKind.None]))
        {
            foreach (DriveKind drives in Enum.GetValues<DriveKind>())
            {
                yield return Generated(CaseGroup.Lifelike, new(drives, own));
            }

            yield return Generated(CaseGroup.Lifelike, new(DriveKind.Dense, own) { IsAveraged = true });
        }

        yield return Simulated(CaseGroup.Lifelike, "lifelike");
        yield return Simulated(CaseGroup.Lifelike, "lifelike-gait");
    }

    /// <summary>Raw EMG with brief own bursts, faint or tall. These are not among <see cref="All"/>.</summary>
    public static IEnumerable<CaseFamily> Unruly() =>
        from ratio in (double[])[0.1, 0.6]
        from drives in Enum.GetValues<DriveKind>().Except([DriveKind.Unstructured])
        let name = Invariant($"raw EMG of {SettingKeys.NameOf(drives)} drives, own variance {ratio}")
        select new CaseFamily(CaseGroup.Lifelike, name, new UnrulyEmg(drives) { OwnVarianceRatio = ratio }.Draw);

    public static IEnumerable<CaseFamily> Hybrids(string dataFolder) =>
        RealRecord.All.Select(record => OfRecord(record, dataFolder));

    public override string ToString() => Name;

    private static CaseFamily OfRecord(RealRecord record, string dataFolder) =>
        new(CaseGroup.Hybrid, "hybrid of " + record.Name, seed => Hybrid.Of(record.Read(dataFolder), seed));

    private static CaseFamily Generated(CaseGroup group, GeneratedEnvelopes generator)
    {
        string drives = generator.IsAveraged ? "averaged" : SettingKeys.NameOf(generator.Drives);
        string own = generator.Own == OwnKind.None ? "" : $", own {SettingKeys.NameOf(generator.Own)}";
        return new(group, $"{drives} drives{own}", generator.Draw);
    }

    /// <summary>A minute of the arm with 3 to 6 synergies, or a minute of gait at one speed.</summary>
    private static CaseFamily Simulated(CaseGroup group, string name) => new(group, name, seed =>
        {
            Scenario scenario = Scenario.BuiltIn(name);
            GaitSettings gait = scenario.Gait is null
                ? null
                : scenario.Gait with
                {
                    SpeedsKmh = [3],
                    SupportsPercent = [],
                    Cycles = 58,
                };
            SynergySettings synergies = scenario.Synergies with { Count = 3 + (seed % 4) };
            Dataset dataset = Simulator.Run(
                scenario with
                {
                    Seed = seed,
                    DurationS = 60,
                    Gait = gait,
                    Synergies = synergies,
                }
            );
            return new(dataset.Emg, dataset.Truth);
        });
}
