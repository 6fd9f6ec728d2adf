namespace LimbSim.Validation;

/// <summary>The means by which a cohort is reported.</summary>
internal sealed class CohortSummary
{
    public CohortSummary(Cohort cohort, PacketContrast? packets)
    {
        TemplateName = cohort.Subjects[cohort.TemplateIndex].Name;
        GreedyCorrelation = cohort.MeanCorrelationWithTemplate(AlignmentRule.Greedy);
        OptimalCorrelation = cohort.MeanCorrelationWithTemplate(AlignmentRule.Optimal);
        Groups = [.. cohort.Groups.Select(group => new GroupSummary(cohort, group))];
        Packets = packets is null ? [] : [.. cohort.Groups.Zip(packets.Groups, PacketSummary.Of)];
    }

    public string TemplateName { get; }

    /// <summary>The mean inner product with the template, under greedy alignment.</summary>
    public double GreedyCorrelation { get; }

    /// <summary>Likewise under optimal alignment.</summary>
    public double OptimalCorrelation { get; }

    public GroupSummary[] Groups { get; }

    /// <summary>One for each group, or none if their packets were not compared.</summary>
    public PacketSummary[] Packets { get; }
}

/// <summary>One group of a cohort, under its subjects' and muscles' names.</summary>
internal sealed class GroupSummary
{
    public GroupSummary(Cohort cohort, CohortGroup group)
    {
        Group = group;
        Subjects = [.. group.Members.Select(member => cohort.Subjects[member].Name)];
        Correlations = [.. cohort.Template.Select((_, component) => MeanCorrelation(component))];
        SignificantMuscles = group.Tests?.Select((_, synergy) => SignificantIn(synergy)).ToArray();

        double MeanCorrelation(int component) => new Spread(cohort.CorrelationsWithTemplate(group, component)).Mean;

        string[] SignificantIn(int synergy) =>
            [.. group.SignificantMuscles(synergy).Select(muscle => cohort.Subjects[0].Weights.Muscles[muscle])];
    }

    public CohortGroup Group { get; }

    public string[] Subjects { get; }

    /// <summary>The mean inner product with each of the template's components.</summary>
    public double[] Correlations { get; }

    /// <summary>For each synergy; null if there were no minor components to test against.</summary>
    public string[][]? SignificantMuscles { get; }
}

/// <summary>One group's packets, with their commonest duration and the mean amplitude of those in the band.</summary>
internal sealed record PacketSummary(string Group, GroupPackets Packets, double DominantMs, double MeanAmplitude)
{
    public static PacketSummary Of(CohortGroup group, GroupPackets packets) =>
        new(group.Name, packets, PacketSet.DominantMs(packets.All), Stats.Mean(packets.AmplitudesInBand));
}
