using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>A comparison under the names that files use.</summary>
internal static class ComparisonJson
{
    public static JsonObject Of(Comparison comparison, WeightScale scale)
    {
        PairComparison pair = comparison.Pair;
        return new()
        {
            ["first"] = pair.First.Name,
            ["second"] = pair.Second.Name,
            ["weights"] = SettingKeys.NameOf(scale),
            ["muscles"] = Json.Array(pair.First.Weights.Muscles),
            ["pairs"] = Json.Array(
                pair.Matches.Select(match => new JsonObject
                {
                    ["first"] = pair.First.SynergyNames[match.First],
                    ["second"] = pair.Second.SynergyNames[match.Second],
                    ["cosine"] = match.Cosine,
                })
            ),
            ["principal_cosines"] = Json.Array(pair.PrincipalCosines),
            ["shared_dimension"] = pair.SharedDimension,
            ["shared_threshold"] = pair.Threshold,
            ["merged"] = Of(pair.Merged, pair.Second, pair.First),
            ["split"] = Of(pair.Split, pair.First, pair.Second),
            ["stage_two"] = comparison.Shared is { } shared ? Of(shared) : null,
            ["clusters"] = comparison.Clusters is { } clusters ? Json.Array(clusters.Select(Of)) : null,
            ["cohort"] = comparison.Cohort is { } cohort ? Of(cohort) : null,
            ["joined_records"] = comparison.Joint is { } joint ? Of(joint) : null,
            ["packets"] = comparison.Packets is { } packets ? Of(packets, comparison.Cohort!) : null,
        };
    }

    private static JsonArray Of(Blend[] blends, Subject wholes, Subject parts) =>
        Json.Array(
            blends.Select(blend => new JsonObject
            {
                ["synergy"] = wholes.SynergyNames[blend.Synergy],
                ["parts"] = Json.Array(blend.Parts.Select(part => parts.SynergyNames[part])),
                ["coefficients"] = Json.Array(blend.Coefficients),
                ["cosine"] = blend.Cosine,
            })
        );

    private static JsonObject Of(SharedSynergies found) =>
        new()
        {
            ["shared"] = found.Shared.Length,
            ["specific_to_first"] = found.FirstOnly.Length,
            ["specific_to_second"] = found.SecondOnly.Length,
            ["first_r2"] = Json.Number(found.FirstR2),
            ["second_r2"] = Json.Number(found.SecondR2),
            ["shared_weights"] = Json.Array(found.Shared.Select(Json.Array)),
            ["first_weights"] = Json.Array(found.FirstOnly.Select(Json.Array)),
            ["second_weights"] = Json.Array(found.SecondOnly.Select(Json.Array)),
        };

    private static JsonObject Of(SynergyCluster cluster) =>
        new()
        {
            ["group"] = cluster.Group,
            ["members"] = Json.Array(
                cluster.Members.Select(member => new JsonObject
                {
                    ["subject"] = member.Subject.Name,
                    ["synergy"] = member.Subject.SynergyNames[member.Synergy],
                })
            ),
            ["mean_weights"] = Json.Array(cluster.Mean),
        };

    private static JsonObject Of(TestResult test) =>
        new() { ["statistic"] = Json.Number(test.Statistic), ["p"] = Json.Number(test.P) };

    private static JsonObject Of(Cohort cohort) =>
        new()
        {
            ["template"] = cohort.Subjects[cohort.TemplateIndex].Name,
            ["rank"] = cohort.Rank,
            ["alignment"] = SettingKeys.NameOf(cohort.Rule),
            ["mean_correlation_with_template"] = Json.Object(
                Enum.GetValues<AlignmentRule>()
                    .Select(rule => (SettingKeys.NameOf(rule), Json.Number(cohort.MeanCorrelationWithTemplate(rule))))
            ),
            ["groups"] = Json.Array(
                cohort.Groups.Select(group => new JsonObject
                {
                    ["name"] = group.Name,
                    ["subjects"] = Json.Array(group.Members.Select(i => cohort.Subjects[i].Name)),
                    ["correlation_with_template"] = Json.Array(
                        cohort.Template.Select((_, k) => new Spread(cohort.CorrelationsWithTemplate(group, k)).Mean)
                    ),
                    ["mean_weights"] = Json.Array(group.MeanWeights.Select(Json.Array)),
                    ["significant_muscles"] = group.Tests is null
                        ? null
                        : Json.Array(
                            group.Tests.Select(
                                (_, k) =>
                                    Json.Array(
                                        group
                                            .SignificantMuscles(k)
                                            .Select(muscle => cohort.Subjects[0].Weights.Muscles[muscle])
                                    )
                            )
                        ),
                    ["muscle_p"] = group.Tests is null
                        ? null
                        : Json.Array(group.Tests.Select(tests => Json.Array(tests.Select(test => test.P)))),
                })
            ),
        };

    private static JsonObject Of(JointIca joint) =>
        new()
        {
            ["angle_to_unity_deg"] = Json.Number(joint.AngleToUnityDeg),
            ["pairs"] = Json.Array(
                joint.Pairs.Select(pair => new JsonObject
                {
                    ["first"] = pair.First.Name,
                    ["second"] = pair.Second.Name,
                    ["first_r2"] = Json.Number(pair.FirstR2),
                    ["second_r2"] = Json.Number(pair.SecondR2),
                })
            ),
        };

    private static JsonObject Of(PacketContrast packets, Cohort cohort) =>
        new()
        {
            ["band_ms"] = Json.Array([packets.Band.LowMs, packets.Band.HighMs]),
            ["groups"] = Json.Array(packets.Groups.Zip(cohort.Groups, (own, group) => new JsonObject
                    {
                        ["name"] = group.Name,
                        ["dominant_ms"] = PacketSet.DominantMs(own.All),
                        ["count_in_band"] = own.AmplitudesInBand.Length,
                        ["mean_amplitude"] = Json.Number(Stats.Mean(own.AmplitudesInBand)),
                        ["packet_spectrum"] = Json.Array(own.OfAtoms.Power),
                        ["drive_spectrum"] = Json.Array(own.OfDrives.Power),
                    })),
            ["amplitude_kolmogorov_smirnov"] = Of(packets.Amplitudes),
            ["frequencies_hz"] = Json.Array(PacketSpectra.FrequenciesHz),
            ["packet_spectrum_f_tests"] = Json.Array(packets.AtomSpectra.Select(Of)),
            ["drive_spectrum_f_tests"] = Json.Array(packets.DriveSpectra.Select(Of)),
        };
}
