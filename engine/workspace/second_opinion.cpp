#include "engine/workspace/second_opinion.hpp"

#include "engine/core/number_text.hpp"
#include "engine/storage/csv_writer.hpp"

#include <algorithm>
#include <utility>

namespace hiv {
namespace {

Message label(const std::string& english) {
    return {english, {}};
}

Message labelsOf(const ModelDescription& description, const std::vector<std::string>& keys) {
    std::optional<Message> list;
    for (const std::string& key : keys) {
        const Message name(Text::tr("“%1”"), {label(description.parameter(key).label)});
        list = list ? Message("%1, %2", {*list, name}) : name;
    }
    return list.value_or(std::string());
}

/// Where it starts and where it ends.
Message courseOf(const Value& value, const NumberWriter& writeNumber) {
    const auto written = [&](double number) {
        return writeNumber ? writeNumber(number) : formatNumber(number);
    };
    const auto* curve = std::get_if<Curve>(&value);
    if (curve == nullptr)
        return written(std::get<double>(value));
    return {Text::tr("%1 in %2, %3 from %4"),
            {written(curve->points.front().value), formatNumber(curve->points.front().year),
             written(curve->points.back().value), formatNumber(curve->points.back().year)}};
}

void describe(const ModelDescription& first, const ModelDescription& other,
              const CarriedScenario& carried, const NumberWriter& writeNumber,
              std::vector<Message>& sentences) {
    if (!carried.unrepresented.empty())
        sentences.push_back({Text::tr("Left out, as %1 cannot represent them: %2."),
                             {label(other.name), labelsOf(first, carried.unrepresented)}});
    if (!carried.idle.empty())
        sentences.push_back({Text::tr("Changed, but moving nothing in %1: %2."),
                             {label(other.name), labelsOf(first, carried.idle)}});
    for (const CarriedScenario::Link& link : carried.links) {
        const Parameter& input = other.parameter(link.to);
        const Message sentence(Text::tr("%1 → “%2” (%3): %4. %5"),
                               {labelsOf(first, link.from), label(input.label), label(input.unit),
                                courseOf(carried.scenario.value(link.to), writeNumber),
                                label(link.how)});
        sentences.push_back(
            link.isLimited
                ? Message(Text::tr("%1 It is held at its limit, so only part of the change is "
                                   "carried over."),
                          {sentence})
                : sentence);
    }
}

} // namespace

SummarySeries Opinion::series(const std::string& key, bool isBaseline, YearRange counted,
                              Contrast contrast) const {
    if (isBaseline && (key == avertedKey || contrast != Contrast::Absolute))
        return {};
    if (key != avertedKey)
        return summariseContrast(baselineResults, isBaseline ? baselineResults : results,
                                 model->description().indicator(key), likeAges, CountUnit::People,
                                 contrast);
    return contrast == Contrast::Percent
               ? cumulativeAvertedPct(baselineResults, results, measure::newInfections, counted,
                                      likeAges)
               : cumulativeAverted(baselineResults, results, measure::newInfections, counted,
                                   CountUnit::People, likeAges);
}

std::string Opinion::indicatorKey(const std::string& key, Contrast contrast) const {
    return key == avertedKey ? key : keyOf(model->description().indicator(key), contrast);
}

std::string Opinion::unit(const std::string& key, Contrast contrast) const {
    if (key == avertedKey)
        return contrast == Contrast::Percent ? "percent" : "people";
    return unitOf(model->description().indicator(key).unit, contrast);
}

Opinion Referral::opinionFrom(std::vector<ScenarioResults> results) const {
    return {plan.model,
            record,
            plan.scenarios.at(0),
            plan.scenarios.at(1),
            std::move(results.at(0)),
            std::move(results.at(1))};
}

Referral refer(const Catalogue& catalogue, const Scenario& baseline, const Scenario& scenario,
               const RunRecord& record, const Model& other) {
    const ModelDescription& description = other.description();
    const Quality& quality = record.quality == RunRecord::customQuality
                                 ? description.qualities.front()
                                 : description.quality(record.quality);
    const Ensemble ensemble = catalogue.ensemble(other);
    const CarriedPair carried = carryOver(catalogue, baseline, scenario, other);
    return {.first = &catalogue.model(scenario.modelId),
            .scenario = scenario,
            .carried = carried,
            .plan = planRuns(other, {carried.baseline.scenario, carried.scenario.scenario},
                             ensemble, {quality.size, quality.members, record.seed}),
            .record = {.modelId = description.id,
                       .modelVersion = description.version,
                       .seed = record.seed,
                       .quality = quality.key,
                       .size = quality.size,
                       .members = quality.members,
                       .ensemble = ensemble.name},
            .years = comparisonYears(carried.baseline.scenario, carried.scenario.scenario)};
}

Message describeOpinions(const Opinion& first, const Opinion& second, YearRange years,
                         const NumberWriter& writeNumber) {
    std::vector<Message> arguments{std::to_string(years.from), std::to_string(years.to)};
    for (const Opinion* opinion : {&first, &second})
        arguments.insert(
            arguments.end(),
            {writeNumber(opinion->series(avertedKey, false, years).at(years.to).mean),
             writeNumber(
                 opinion->series(avertedKey, false, years, Contrast::Percent).at(years.to).mean),
             label(opinion->model->description().name)});
    return {
        Text::tr("Infections averted at ages 15–49, %1–%2: %3 (%4%) in %5, and %6 (%7%) in %8."),
        arguments};
}

std::vector<Message> describeCarrying(const Referral& referral, const NumberWriter& writeNumber) {
    const ModelDescription& first = referral.first->description();
    const ModelDescription& other = referral.plan.model->description();
    const Scenario& carried = referral.carried.scenario.scenario;
    std::vector<Message> sentences;
    if (carried.startYear() != referral.scenario.startYear())
        sentences.push_back({Text::tr("In %1 the scenario cannot start before %2. Its earlier "
                                      "changes are left out."),
                             {label(other.name), std::to_string(carried.startYear())}});
    if (carried.endYear() != referral.scenario.endYear())
        sentences.push_back({Text::tr("In %1 it cannot run past %2."),
                             {label(other.name), std::to_string(carried.endYear())}});
    describe(first, other, referral.carried.scenario, writeNumber, sentences);

    std::vector<Message> ofBaseline;
    describe(first, other, referral.carried.baseline, writeNumber, ofBaseline);
    for (const Message& sentence : ofBaseline)
        sentences.push_back({Text::tr("In the baseline: %1"), {sentence}});
    sentences.push_back(label(
        Text::tr("Each model keeps its own status quo, and is given the changes from the first "
                 "model's defaults. How they carry over is our assumption.")));
    return sentences;
}

std::string opinionsCsv(const Opinion& first, const Opinion& second, const Referral& referral,
                        const std::vector<std::string>& keys, Contrast contrast) {
    std::vector<std::string> notes;
    for (const Message& sentence : describeCarrying(referral))
        notes.push_back(sentence.render());
    CsvWriter csv;
    csv.texts({"scenario", "year", "indicator", "group", "unit", "mean", "median", "p25", "p75",
               "p2_5", "p97_5", "role", "carried_over"})
        .texts(RunRecord::columns())
        .endRow();
    for (const Opinion* opinion : {&first, &second}) {
        std::string note = opinion == &second ? joined(notes, " ") : "";
        for (const bool isBaseline : {true, false}) {
            const Scenario& scenario = isBaseline ? opinion->baseline : opinion->scenario;
            const Scenario* inputs = &scenario;
            for (const std::string& key : keys) {
                SummarySeries series = opinion->series(key, isBaseline, referral.years, contrast);
                // A baseline without a series still needs a row for its inputs.
                if (series.years.empty() && inputs != nullptr)
                    series = {referral.years.from, {Summary()}};
                for (int year = series.firstYear; year <= series.lastYear(); ++year) {
                    const Summary& at = series.at(year);
                    csv.text(scenario.name)
                        .number(year)
                        .texts({opinion->indicatorKey(key, contrast), likeAges,
                                opinion->unit(key, contrast)});
                    for (const double value :
                         {at.mean, at.median, at.p25, at.p75, at.p2_5, at.p97_5})
                        csv.number(value);
                    csv.texts({isBaseline ? "baseline" : "scenario", std::exchange(note, {})})
                        .texts(opinion->record.cells(std::exchange(inputs, nullptr)))
                        .endRow();
                }
            }
        }
    }
    return csv.contents();
}

} // namespace hiv
