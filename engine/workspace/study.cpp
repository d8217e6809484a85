#include "engine/workspace/study.hpp"

#include "engine/core/number_text.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hiv {

void checkObserved(const ModelDescription& description, const ObservedSeries& series) {
    if (trimmed(series.name).empty() || series.points.empty())
        throw InputError(Text::tr("Observed data needs a name and at least one value."), {});
    for (const Observation& point : series.points) {
        description.indicator(point.indicator);
        description.group(point.group);
        if (point.year < 0 || point.year > 9999)
            throw InputError(Text::tr("year cannot be %1. Allowed: a calendar year."),
                             {std::to_string(point.year)});
        if (!std::isfinite(point.low) || !std::isfinite(point.high) ||
            !(point.low <= point.value && point.value <= point.high))
            throw InputError(Text::tr("The value for %1 cannot be %2. Allowed: a number between "
                                      "its bounds, %3 and %4."),
                             {std::to_string(point.year), formatNumber(point.value),
                              formatNumber(point.low), formatNumber(point.high)});
    }
}

Contrast contrastNamed(const std::string& field, const std::string& word) {
    const std::vector<std::string> words{contrastWords.begin(), contrastWords.end()};
    const auto found = std::ranges::find(words, lowerCased(word));
    if (found == words.end())
        throw InputError(Text::tr("%1 cannot be \"%2\". Allowed: %3."),
                         {field, word, joined(words)});
    return static_cast<Contrast>(found - words.begin());
}

Quality customQuality(int size, int members) {
    return {RunRecord::customQuality, Text::tr("Custom"), size, members};
}

SweepSetup readyMadeSweep(const ModelDescription& description, const SweepRecipe& recipe) {
    return {.recipeId = recipe.id,
            .isBestFitOnly = !description.isAgentBased,
            .design = recipe.design,
            .view = recipe.view,
            .outcome = recipe.outcome};
}

const ScenarioEntry* Study::find(int id) const {
    const auto found = std::ranges::find(entries, id, &ScenarioEntry::id);
    return found == entries.end() ? nullptr : &*found;
}

const ScenarioEntry& Study::entry(int id) const {
    if (const ScenarioEntry* found = find(id))
        return *found;
    throw std::out_of_range("no scenario has the id " + std::to_string(id));
}

ScenarioEntry& Study::entry(int id) {
    return const_cast<ScenarioEntry&>(std::as_const(*this).entry(id));
}

void Study::add(int id, Scenario scenario, std::string presetId) {
    const std::string stem = scenario.name;
    const auto hasName = [&](const ScenarioEntry& other) {
        return other.scenario.name == scenario.name;
    };
    for (int copy = 2; std::ranges::any_of(entries, hasName); ++copy)
        scenario.name = stem + " (" + std::to_string(copy) + ')';
    int style = 0;
    while (std::ranges::find(entries, style, &ScenarioEntry::style) != entries.end())
        ++style;
    if (entries.empty())
        baselineId = id;
    entries.push_back({id, std::move(scenario), std::move(presetId), style});
    selectedId = id;
}

bool Study::operator==(const Study& other) const {
    const bool hasSameSets =
        ownEnsemble == other.ownEnsemble ||
        (ownEnsemble && other.ownEnsemble && *ownEnsemble == *other.ownEnsemble);
    return entries == other.entries && baselineId == other.baselineId &&
           selectedId == other.selectedId && quality.key == other.quality.key &&
           settings() == other.settings() && ensembleName == other.ensembleName && hasSameSets &&
           costs == other.costs && observed == other.observed && sweep == other.sweep;
}

} // namespace hiv
