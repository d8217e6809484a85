#pragma once

#include "engine/analysis/outcomes/contrast.hpp"
#include "engine/catalogue/carry_over.hpp"
#include "engine/storage/run_record.hpp"

#include <array>

namespace hiv {

/// The models' adults begin at different ages, so they are compared at these.
inline constexpr const char* likeAges = "15-49";
/// The running total of infections averted, beside the indicators.
inline constexpr const char* avertedKey = "infections_averted";
inline constexpr std::array opinionKeys{"prevalence", "incidence", avertedKey, "on_art"};

/// What one model makes of a scenario and its baseline.
struct Opinion {
    const Model* model = nullptr;
    RunRecord record;
    Scenario baseline;
    Scenario scenario;
    ScenarioResults baselineResults;
    ScenarioResults results;

    /// One of opinionKeys, at like ages. Infections averted are counted over the years given, and
    /// the baseline has none. In a contrast it has no series at all.
    SummarySeries series(const std::string& key, bool isBaseline, YearRange counted,
                         Contrast contrast = Contrast::Absolute) const;
    /// What an export calls that series, and its unit.
    std::string indicatorKey(const std::string& key, Contrast contrast) const;
    std::string unit(const std::string& key, Contrast contrast = Contrast::Absolute) const;
};

/// A scenario and its baseline carried over to another model, ready to run there.
struct Referral {
    const Model* first = nullptr;
    Scenario scenario; ///< in the first model
    CarriedPair carried;
    RunPlan plan; ///< the baseline, then the scenario
    RunRecord record;
    /// Those in which both models have both scenarios under way.
    YearRange years;

    /// With the results of the plan.
    Opinion opinionFrom(std::vector<ScenarioResults> results) const;
};

/// The other model runs with its usual ensemble, and the first's seed and quality, or its quickest
/// in place of a custom one. Throws InputError.
Referral refer(const Catalogue& catalogue, const Scenario& baseline, const Scenario& scenario,
               const RunRecord& record, const Model& other);

using NumberWriter = std::function<std::string(double)>;

/// How many infections each model averts.
Message describeOpinions(const Opinion& first, const Opinion& second, YearRange years,
                         const NumberWriter& writeNumber);
/// A sentence for whatever could not be carried over, and then one for each input that was.
/// Without a writer, numbers have a decimal point.
std::vector<Message> describeCarrying(const Referral& referral,
                                      const NumberWriter& writeNumber = {});

/// The columns of `hivx run` for these keys, then the role and, in the other model's first row, how
/// the inputs were carried over, and then each model's record.
std::string opinionsCsv(const Opinion& first, const Opinion& second, const Referral& referral,
                        const std::vector<std::string>& keys,
                        Contrast contrast = Contrast::Absolute);

} // namespace hiv
