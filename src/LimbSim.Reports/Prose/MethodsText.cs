namespace LimbSim.Reports;

/// <summary>Methods paragraphs, made from the settings that were used.</summary>
internal static class MethodsText
{
    public static string Scoring =>
        Invariant(
            $"Estimates were paired one to one with the truth by optimal assignment, after normalisation was undone. Chance is the mean cosine after shuffling each estimate's weights across muscles. Each r² is a squared Pearson correlation, and its ceiling is that of the least-squares read-out from the conditioned data. A burst counted as found if its peak was within {BurstMatch.ToleranceS * 1000} ms of a true one. Temporal synergies, where there are any, were compared as whole patterns."
        );

    public static string Simulation(Dataset dataset)
    {
        SimulationSettings s = dataset.Settings;
        string synergies =
            $"{Wording.Count(s.DriveCount, "synergy", "synergies")} of {Wording.Count(s.MuscleCount, "muscle")}";
        string source = s.Mode switch
        {
            SimulationMode.OpenLoop => $"{synergies} were driven in open loop, with no limb.",
            SimulationMode.Torque => $"{Arm(s)} by the summed torques of {Controllers(s)}.",
            _ => $"{Arm(s)} through {synergies} by {Controllers(s)}.",
        };
        string gates =
            s.Pulses.Shape == PulseShape.SmoothNoise
                ? Invariant(
                    $"Each drive was gated by Gaussian noise smoothed over {s.Pulses.FwhmMs} ms, with no pulses."
                )
                : Invariant(
                    $"Each drive was gated by {SettingKeys.NameOf(s.Pulses.Shape)} pulses, {s.Pulses.FwhmMs}{(s.Pulses.FwhmJitterMs > 0 ? Invariant($" ± {s.Pulses.FwhmJitterMs}") : "")} ms wide at half maximum, with a mean pause of {s.Pulses.MeanPauseS} s."
                );
        string emg =
            s.Mode == SimulationMode.Torque || s.Replay is { RawEmg: false }
                ? ""
                : Invariant(
                    $" EMG was a {s.Recording.CarrierLowHz}–{s.Recording.CarrierHighHz} Hz random carrier scaled by each muscle's excitation."
                );
        string added = double.IsFinite(s.Noise.RecordingSnrDb)
            ? Invariant($" White noise was added at a signal-to-noise ratio of {s.Noise.RecordingSnrDb} dB.")
            : "";
        return Invariant(
                $"LimbSim {Manifest.Version} simulated {s.DurationS:G6} s at {s.RateHz} Hz, with seed {s.Seed}. {s.Task?.Describe(s) ?? $"{source} {gates}"} "
            )
            + Invariant(
                $"Signal-dependent noise was {100 * s.Noise.SignalDependent:G4}% of the signal, with a bandwidth of {s.Noise.BandwidthHz} Hz.{emg}{added}{Faults(dataset)} Every other setting is in dataset/scenario.toml."
            );
    }

    public static string Analysis(IReadOnlyList<AnalysisResult> results, bool wasGivenTrueRank)
    {
        AnalysisResult first = results[0];
        Envelopes envelopes = first.Envelopes;
        string choice = envelopes.Choice is { } kind ? $", which took the data for {kind}" : "";
        string steps = envelopes.Steps.Count > 0 ? string.Join("; ", envelopes.Steps) : "used as they were";
        string rank = first.RankChoice.Rule is { } rule
            ? $"The number of synergies was {rule.Description}."
            : Invariant(
                $"The number of synergies was set to {first.RankChoice.Rank}{(wasGivenTrueRank ? ", the true number; the analysis saw nothing else of the truth" : "")}."
            );
        string methods = Wording.List(
            results.Select(result => "by " + ((result.Method as IDescribedMethod)?.Description ?? result.Method.Name))
        );
        string bursts = !envelopes.Data.Clock.IsInSeconds
            ? ""
            : Invariant(
                $" Bursts were timed by a least-squares fit of raised cosines with continuous times, widths and heights; the typical width is their median full width at half maximum. The fit was compared with that to {BurstEvidence.SurrogateCount} surrogates with the drives' own spectra and values."
            );
        bursts += results.Any(result => result.Extraction.OwnBursts is not null)
            ? " The pulse fit gave its own bursts, and its verdict came from drives that were free to take any form."
            : "";
        return $"With LimbSim {Manifest.Version} and its recipe {first.Plan.Recipe.Name}{choice}, the signals were {steps}. "
            + $"Synergies were extracted from {Wording.Count(envelopes.MuscleCount, "channel")} of {Wording.Count(envelopes.SampleCount, "sample")} {methods}. {rank}{bursts}";
    }

    private static string Faults(Dataset dataset)
    {
        (SimulationSettings s, RecordingSettings r) = (dataset.Settings, dataset.Settings.Recording);
        if (s.Mode == SimulationMode.Torque)
        {
            return "";
        }

        bool hasLimb = s.Mode == SimulationMode.Muscle;
        (double Size, InvariantText Text)[] faults =
        [
            (r.Crosstalk, $"cross-talk ({100 * r.Crosstalk:G4}% of each neighbouring muscle's amplitude)"),
            (
                r.GainDrift,
                $"gain drift (standard deviation {r.GainDrift} in the logarithm, time constant {r.GainDriftS} s)"
            ),
            (r.Mains, $"{r.MainsHz} Hz mains hum ({100 * r.Mains:G4}% of the RMS in the median channel)"),
            (
                hasLimb && s.Limb.Isometric ? 0 : r.MotionArtifact,
                $"motion artefact ({100 * r.MotionArtifact:G4}% of each channel's RMS, {(hasLimb ? "following the joints' acceleration" : "as random transients")})"
            ),
            (r.Ecg, $"an ECG at {r.HeartRateBpm} beats a minute ({100 * r.Ecg:G4}% of the RMS in the first muscle)"),
            (r.Clipping, $"clipping (of the top {100 * r.Clipping:G4}% of each channel's largest absolute value)"),
            (r.Dropouts, $"dropouts ({r.DropoutMs} ms each, for {100 * r.Dropouts:G4}% of the time)"),
        ];
        string[] present = [.. faults.Where(fault => fault.Size > 0).Select(fault => Invariant(fault.Text))];
        IReadOnlyList<string> channels = dataset.Recording.Channels;
        string subset =
            channels.Count < s.MuscleCount
                ? Invariant(
                    $" The recording held {channels.Count} of the {s.MuscleCount} muscles: {Wording.List(channels)}."
                )
                : "";
        return subset + (present.Length > 0 ? $" The EMG had {Wording.List(present)}." : "");
    }

    private static string Scales(LimbSettings limb) =>
        (limb.MassScale == 1 ? "" : Invariant($"masses scaled by {limb.MassScale}, "))
        + (limb.LengthScale == 1 ? "" : Invariant($"lengths scaled by {limb.LengthScale}, "));

    private static string Arm(SimulationSettings s) =>
        Invariant(
            $"A planar two-link arm ({Scales(s.Limb)}rest posture {Pair(s.Limb.RestDeg)}°, passive stiffness {Pair(s.Limb.StiffnessNmPerRad)} N m/rad, viscosity {Pair(s.Limb.ViscosityNmSPerRad)} N m s/rad) was {(s.Limb.Isometric ? "held still and driven" : "moved")}"
        );

    private static string Controllers(SimulationSettings s) =>
        Invariant(
            $"{Wording.Count(s.DriveCount, "competing PD controller")} (Kp {Pair(s.Controllers.KpNmPerRad)} N m/rad, Kd {Pair(s.Controllers.KdNmSPerRad)} N m s/rad, feedback delayed by {s.Controllers.DelayMs} ms with {100 * s.Noise.Sensor:G4}% noise)"
        );

    private static string Pair(JointPair pair) =>
        pair.Shoulder == pair.Elbow ? Invariant($"{pair.Shoulder}") : Invariant($"{pair.Shoulder} and {pair.Elbow}");
}
