namespace LimbSim.Reports;

/// <summary>Which synergies can be trusted, in plain words.</summary>
internal static class StabilityText
{
    public static string Explanation =>
        Invariant(
            $"Each half of the record was fitted by itself. A synergy is trusted if its two versions lie within "
                + $"{SynergyStability.MostTrustedAngleDeg}° of each other, and if one half's fit predicts its muscles in the other half, "
                + $"each from the rest, with an R² of {SynergyStability.LeastTrustedR2} or more. A trusted synergy is repeatable. "
                + $"That does not show that the nervous system uses it, and an error that both halves share goes unseen."
        );

    /// <summary>"3 of 4".</summary>
    public static string Count(IReadOnlyList<SynergyStability> synergies) =>
        Invariant($"{synergies.Count(synergy => synergy.Trust == Trust.Trusted)} of {synergies.Count}");

    public static string Finding(IReadOnlyList<SynergyStability> synergies)
    {
        List<string> sentences = [];
        if (synergies.Any(synergy => synergy.Trust == Trust.Untested))
        {
            sentences.Add("The record is too short to be fitted in halves, so no synergy has been tested.");
        }
        else if (synergies.All(synergy => synergy.Trust != Trust.Trusted))
        {
            sentences.Add("No synergy can be trusted.");
        }

        Say(Trust.Trusted, "can be trusted", "can be trusted");
        Say(Trust.Unstable, "differs between the halves of the record", "differ between the halves of the record");
        Say(Trust.Weak, "hardly predicts its muscles", "hardly predict their muscles");
        IEnumerable<SynergyStability> lone = synergies.Where(synergy => synergy.Trust == Trust.OneMuscle);
        sentences.AddRange(lone.Select(synergy => $"{synergy.Name} is one muscle alone, {synergy.LoneMuscle}."));
        return string.Join(' ', sentences);

        void Say(Trust trust, string ofOne, string ofSeveral)
        {
            string[] names = [.. synergies.Where(synergy => synergy.Trust == trust).Select(synergy => synergy.Name)];
            if (names.Length > 0)
            {
                sentences.Add($"{Wording.List(names)} {(names.Length == 1 ? ofOne : ofSeveral)}.");
            }
        }
    }

    public static Table TableOf(IReadOnlyList<SynergyStability> synergies) =>
        new(["Estimate", "Between halves, degrees", "Held-out R²", "Verdict"], [.. synergies.Select(RowOf)]);

    private static string[] RowOf(SynergyStability synergy)
    {
        string verdict = synergy.LoneMuscle is { } muscle ? $"{muscle} alone" : SettingKeys.NameOf(synergy.Trust);
        return [synergy.Name, Table.Cell(synergy.HalvesAngleDeg, "F1"), Table.Cell(synergy.HeldOutR2, "F2"), verdict];
    }
}
