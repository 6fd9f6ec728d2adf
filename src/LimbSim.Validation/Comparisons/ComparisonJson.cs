using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A comparison under the names that files use. A part that it lacks is null.</summary>
internal static class ComparisonJson
{
    public static JsonObject Of(ResultComparison comparison)
    {
        Comparison parts = comparison.Parts;
        PairComparison pair = parts.Pair;
        JsonObject json = new()
        {
            ["first"] = pair.First.Name,
            ["second"] = pair.Second.Name,
            ["weights"] = SettingKeys.NameOf(comparison.Scale),
            ["muscles"] = Json.Array(pair.First.Weights.Muscles),
        };
        json["pairs"] = Json.Array(comparison.Pairs.Select(OfMatch));
        json["principal_cosines"] = Json.Array(pair.PrincipalCosines);
        json["shared_dimension"] = pair.SharedDimension;
        json["shared_threshold"] = pair.Threshold;
        json["merged"] = Json.Array(pair.Merged.Select(blend => OfBlend(blend, pair.Second, pair.First)));
        json["split"] = Json.Array(pair.Split.Select(blend => OfBlend(blend, pair.First, pair.Second)));
        json["stage_two"] = parts.Shared is { } shared ? OfShared(shared) : null;
        json["clusters"] = parts.Clusters is { } clusters ? Json.Array(clusters.Select(OfCluster)) : null;
        json["cohort"] = parts.Cohort is { } cohort ? OfCohort(cohort, comparison.Cohort!) : null;
        json["joined_records"] = parts.Joint is { } joint ? OfJoint(joint) : null;
        json["packets"] = parts.Packets is { } packets ? OfPackets(packets, comparison.Cohort!) : null;
        return json;
    }

    private static JsonObject OfMatch((string First, string Second, double Cosine) match) =>
        new()
        {
            ["first"] = match.First,
            ["second"] = match.Second,
            ["cosine"] = match.Cosine,
        };

    private static JsonObject OfBlend(Blend blend, Subject wholes, Subject parts)
    {
        IEnumerable<string> partNames = blend.Parts.Select(part => parts.SynergyNames[part]);
        return new()
        {
            ["synergy"] = wholes.SynergyNames[blend.Synergy],
            ["parts"] = Json.Array(partNames),
            ["coefficients"] = Json.Array(blend.Coefficients),
            ["cosine"] = blend.Cosine,
        };
    }

    private static JsonObject OfShared(SharedSynergies found) =>
        new()
        {
            ["shared"] = found.Shared.Length,
            ["specific_to_first"] = found.FirstOnly.Length,
            ["specific_to_second"] = found.SecondOnly.Length,
            ["first_r2"] = Json.Number(found.FirstR2),
            ["second_r2"] = Json.Number(found.SecondR2),
            ["shared_weights"] = OfRows(found.Shared),
            ["first_weights"] = OfRows(found.FirstOnly),
            ["second_weights"] = OfRows(found.SecondOnly),
        };

    private static JsonObject OfCluster(SynergyCluster cluster) =>
        new()
        {
            ["group"] = cluster.Group,
            ["members"] = Json.Array(cluster.Members.Select(member => OfMember(member.Subject, member.Synergy))),
            ["mean_weights"] = Json.Array(cluster.Mean),
        };

    private static JsonObject OfMember(Subject subject, int synergy) =>
        new() { ["subject"] = subject.Name, ["synergy"] = subject.SynergyNames[synergy] };

    private static JsonObject OfCohort(Cohort cohort, CohortSummary summary)
    {
        JsonObject correlations = new()
        {
            ["greedy"] = Json.Number(summary.GreedyCorrelation),
            ["optimal"] = Json.Number(summary.OptimalCorrelation),
        };
        return new()
        {
            ["template"] = summary.TemplateName,
            ["rank"] = cohort.Rank,
            ["alignment"] = SettingKeys.NameOf(cohort.Rule),
            ["mean_correlation_with_template"] = correlations,
            ["groups"] = Json.Array(summary.Groups.Select(OfGroup)),
        };
    }

    private static JsonObject OfGroup(GroupSummary summary)
    {
        CohortGroup group = summary.Group;
        JsonArray? significant = summary.SignificantMuscles is { } names ? Json.Array(names.Select(Json.Array)) : null;
        JsonArray? muscleP = group.Tests is { } tests ? Json.Array(tests.Select(OfPValues)) : null;
        return new()
        {
            ["name"] = group.Name,
            ["subjects"] = Json.Array(summary.Subjects),
            ["correlation_with_template"] = Json.Array(summary.Correlations),
            ["mean_weights"] = OfRows(group.MeanWeights),
            ["significant_muscles"] = significant,
            ["muscle_p"] = muscleP,
        };
    }

    private static JsonObject OfJoint(JointIca joint) =>
        new()
        {
            ["angle_to_unity_deg"] = Json.Number(joint.AngleToUnityDeg),
            ["pairs"] = Json.Array(joint.Pairs.Select(OfJointPair)),
        };

    private static JsonObject OfJointPair(JointPairFit pair) =>
        new()
        {
            ["first"] = pair.First.Name,
            ["second"] = pair.Second.Name,
            ["first_r2"] = Json.Number(pair.FirstR2),
            ["second_r2"] = Json.Number(pair.SecondR2),
        };

    private static JsonObject OfPackets(PacketContrast packets, CohortSummary cohort) =>
        new()
        {
            ["band_ms"] = Json.Array([packets.Band.LowMs, packets.Band.HighMs]),
            ["groups"] = Json.Array(cohort.Packets.Select(OfGroupPackets)),
            ["amplitude_kolmogorov_smirnov"] = OfTest(packets.Amplitudes),
            ["frequencies_hz"] = Json.Array(PacketSpectra.FrequenciesHz),
            ["packet_spectrum_f_tests"] = Json.Array(packets.AtomSpectra.Select(OfTest)),
            ["drive_spectrum_f_tests"] = Json.Array(packets.DriveSpectra.Select(OfTest)),
        };

    private static JsonObject OfGroupPackets(PacketSummary summary) =>
        new()
        {
            ["name"] = summary.Group,
            ["dominant_ms"] = summary.DominantMs,
            ["count_in_band"] = summary.Packets.AmplitudesInBand.Length,
            ["mean_amplitude"] = Json.Number(summary.MeanAmplitude),
            ["packet_spectrum"] = Json.Array(summary.Packets.OfAtoms.Power),
            ["drive_spectrum"] = Json.Array(summary.Packets.OfDrives.Power),
        };

    private static JsonObject OfTest(TestResult test) =>
        new() { ["statistic"] = Json.Number(test.Statistic), ["p"] = Json.Number(test.P) };

    private static JsonArray OfPValues(TestResult[] tests) => Json.Array(tests.Select(test => test.P));

    private static JsonArray OfRows(double[][] rows) => Json.Array(rows.Select(Json.Array));
}
