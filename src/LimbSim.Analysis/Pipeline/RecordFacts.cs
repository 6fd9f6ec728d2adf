namespace LimbSim.Analysis;

/// <summary>
/// What is true of a record whichever method is used, and so is shared by all the results of one analysis.
/// </summary>
internal sealed class RecordFacts(Fingerprint? fingerprint)
{
    private RankSurvey? survey;

    public Fingerprint? Fingerprint => fingerprint;

    /// <summary>
    /// The methods that group muscles share the survey of the first to ask. It is null where no rule can choose a rank.
    /// </summary>
    public RankSurvey? SurveyRanks(RankSearch search, RankChoice made)
    {
        try
        {
            return ModelShape.Of(search.Method).GroupsMuscles
                ? survey ??= RankSurvey.Of(search)
                : RankSurvey.Of(search, made);
        }
        catch (InputException)
        {
            // A rank that was given can suit data on which a rule could not fit every rank.
            return null;
        }
    }
}
