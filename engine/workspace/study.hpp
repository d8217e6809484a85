#pragma once

#include "engine/analysis/comparison.hpp"
#include "engine/analysis/economics/cost_settings.hpp"
#include "engine/analysis/outcomes/contrast.hpp"
#include "engine/analysis/outcomes/milestones.hpp"
#include "engine/storage/run_record.hpp"

#include <array>
#include <optional>

namespace hiv {

/// A scenario in the list, with what the window keeps about it.
struct ScenarioEntry {
    int id = 0; ///< unique in the document; it outlasts renaming, deleting and undoing
    Scenario scenario;
    std::string presetId; ///< the preset it began as, if any
    int style = 0;        ///< see scenarioStyle
    bool isShown = true;

    bool operator==(const ScenarioEntry&) const = default;
};

/// Observed values that the user brought in, to draw over the charts or to calibrate to.
struct ObservedSeries {
    std::string name; ///< for legends; unique in its study
    std::vector<Observation> points;

    bool operator==(const ObservedSeries&) const = default;
};

/// Throws InputError unless it has a name, and points that the model's charts can show.
void checkObserved(const ModelDescription& description, const ObservedSeries& series);

/// A quality whose size and member count the user chose.
Quality customQuality(int size, int members);

/// A sweep as the user has set it up, which may not yet be fit to run.
struct SweepSetup {
    std::string recipeId;        ///< the ready-made sweep whose presets it varies, if any
    bool isOfEveryShown = false; ///< without one: not only of the selected scenario
    bool isBestFitOnly = false;
    SweepDesign design;
    SweepRecipe::View view = SweepRecipe::View::Outcome;
    std::string outcome; ///< a key of sweepOutcomes()

    bool operator==(const SweepSetup&) const = default;
};

SweepSetup readyMadeSweep(const ModelDescription& description, const SweepRecipe& recipe);

/// One model's scenarios and how they are run. A plain value: undo swaps one for another.
struct Study {
    std::vector<ScenarioEntry> entries; ///< never empty
    int baselineId = 0;
    int selectedId = 0;
    Quality quality;
    std::string ensembleName; ///< built in, or a file's path
    /// What that file held, so that the study outlasts it. Null for a built-in ensemble.
    std::shared_ptr<const Ensemble> ownEnsemble;
    std::uint64_t seed = 1;
    CostSettings costs;
    std::vector<ObservedSeries> observed;
    std::optional<SweepSetup> sweep; ///< empty until the user sets one up

    /// Null if there is none with the id.
    const ScenarioEntry* find(int id) const;
    /// These throw std::out_of_range.
    const ScenarioEntry& entry(int id) const;
    ScenarioEntry& entry(int id);
    const ScenarioEntry& baseline() const { return entry(baselineId); }
    const ScenarioEntry& selected() const { return entry(selectedId); }
    RunSettings settings() const { return {quality.size, quality.members, seed}; }

    /// Appends and selects a scenario, under a name and a style that no other has.
    void add(int id, Scenario scenario, std::string presetId);

    bool operator==(const Study& other) const;
};

/// What a line or a bar shows of the members, and what its band holds.
enum class Centre { Mean, Median };
enum class Band { Central95, Quartiles, None };

/// The words for these in a workspace file, in the order of their values.
inline constexpr std::array contrastWords{"absolute", "difference", "percent"};
inline constexpr std::array centreWords{"mean", "median"};
inline constexpr std::array bandWords{"95_pct", "quartiles", "none"};

/// One of contrastWords, in any letter case. Throws InputError, naming the field.
Contrast contrastNamed(const std::string& field, const std::string& word);

/// How one model's results are looked at. Changing it runs nothing and is not undone.
struct ViewOptions {
    std::optional<YearRange> years; ///< empty for all that the scenarios cover
    std::string group = adultsGroup;
    CountUnit unit = CountUnit::People;
    Contrast contrast = Contrast::Absolute;
    Centre centre = Centre::Mean;
    Band band = Band::Central95;
    double eliminationThreshold = defaultEliminationThreshold; ///< per 100,000 person-years

    bool operator==(const ViewOptions&) const = default;
};

/// All of a user's work, as a workspace file holds it.
struct Workspace {
    std::string modelId;                      ///< of the study on screen
    std::map<std::string, Study> studies;     ///< by model id
    std::map<std::string, ViewOptions> views; ///< one for each study
    std::string notes;
    std::string tab; ///< the tab on screen; empty for the first

    bool operator==(const Workspace&) const = default;
};

} // namespace hiv
