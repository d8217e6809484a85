#include "engine/analysis/sweeps/sweep_tables.hpp"

#include "engine/analysis/economics/cost_tables.hpp"
#include "engine/analysis/sweeps/sweep_inputs.hpp"

namespace hiv {
namespace {

ResultTable withVariantHeadings(const SweepPlan& plan) {
    ResultTable table{.headings = {"scenario", "role"}};
    for (const SweepAxis& axis : plan.design.axes) {
        // The table has a column of this name already, for the rate that is not varied.
        const std::string name = axisName(axis);
        table.headings.push_back(name == sweptDiscountKey ? "varied_" + name : name);
    }
    return table;
}

ResultTable::Row baselineRow(const SweepPlan& plan, std::size_t cellCount) {
    const Scenario& baseline = plan.baseline.scenarios.front();
    ResultTable::Row row{{baseline.name, "baseline"}, baseline};
    row.cells.resize(cellCount);
    return row;
}

ResultTable::Row variantRow(const SweepPlan& plan, std::size_t index) {
    const SweepVariant& variant = plan.variants[index];
    const Scenario& scenario = plan.scenarios[variant.scenario];
    ResultTable::Row row{{scenario.name, "scenario"}};
    for (const std::optional<double>& value : variant.values)
        row.cells.push_back(cellOf(value));
    if (index == 0 || plan.variants[index - 1].scenario != variant.scenario)
        row.scenario = scenario;
    return row;
}

} // namespace

ResultTable sweepTable(const SweepResults& results, const CostSettings& costs) {
    const SweepPlan& plan = results.plan;
    const std::vector<SweepOutcome> outcomes = sweepOutcomes(plan.description());
    const auto hasInterval = [](const SweepOutcome& outcome) {
        return !outcome.key.starts_with("cost_per_");
    };
    ResultTable table = withVariantHeadings(plan);
    for (const SweepOutcome& outcome : outcomes)
        table.headings.push_back(outcome.key);
    for (const SweepOutcome& outcome : outcomes)
        if (hasInterval(outcome))
            table.headings.insert(table.headings.end(),
                                  {outcome.key + "_p2_5", outcome.key + "_p97_5"});

    table.rows.push_back(baselineRow(plan, table.headings.size()));
    for (std::size_t variant = 0; variant < plan.variants.size(); ++variant) {
        ResultTable::Row row = variantRow(plan, variant);
        std::vector<ResultTable::Cell> bounds;
        for (const SweepOutcome& outcome : outcomes) {
            const OutcomeValue value = outcomeOf(results, variant, outcome.key, costs);
            row.cells.push_back(cellOf(value.mean));
            if (hasInterval(outcome))
                bounds.insert(bounds.end(), {cellOf(value.p2_5), cellOf(value.p97_5)});
        }
        row.cells.insert(row.cells.end(), bounds.begin(), bounds.end());
        table.rows.push_back(std::move(row));
    }
    addCostColumns(table, plan.description().economics, costs, plan.years);
    return table;
}

ResultTable sweepByYearTable(const SweepResults& results, Contrast contrast) {
    const SweepPlan& plan = results.plan;
    ResultTable table = withVariantHeadings(plan);
    const std::size_t leadingCells = table.headings.size();
    const Indicator& infections = plan.description().indicator(measure::newInfections);
    const std::string key = keyOf(infections, contrast);
    table.headings.insert(table.headings.end(),
                          {"year", key, key + "_p2_5", key + "_p97_5", "unit"});
    const auto addYears = [&](ResultTable::Row leading, const ScenarioResults& runs) {
        const SummarySeries series = summariseContrast(results.baseline, runs, infections,
                                                       adultsGroup, CountUnit::People, contrast);
        for (int year = plan.years.from; year <= plan.years.to; ++year) {
            const Summary& count = series.at(year);
            std::vector<ResultTable::Cell>& cells = table.rows.emplace_back(leading).cells;
            cells.insert(cells.end(), {cellOf(year), count.mean, count.p2_5, count.p97_5,
                                       unitOf(infections, CountUnit::People, contrast)});
            leading.scenario.reset();
        }
    };
    addYears(baselineRow(plan, leadingCells), results.baseline);
    for (std::size_t variant = 0; variant < plan.variants.size(); ++variant)
        addYears(variantRow(plan, variant), results.variants[variant]);
    return table;
}

ResultTable tornadoTable(const SweepResults& results, const std::string& outcomeKey,
                         const CostSettings& costs) {
    const SweepPlan& plan = results.plan;
    const Scenario& scenario = plan.scenarios.front();
    ResultTable table{.headings = {"scenario", "role", "input", "low", "high", "outcome", "at_low",
                                   "at_high", "unvaried", "swing"}};
    table.rows.push_back(baselineRow(plan, table.headings.size()));
    const Tornado tornado = tornadoOf(results, outcomeKey, costs);
    for (const TornadoBar& bar : tornado.bars) {
        const SweepAxis& axis = plan.design.axes[bar.axis];
        table.rows.push_back(
            {{scenario.name, "scenario", axisName(axis), axis.from, axis.to, outcomeKey,
              cellOf(bar.atFrom), cellOf(bar.atTo), cellOf(tornado.centre), bar.swing}});
    }
    table.rows.at(1).scenario = scenario;
    addCostColumns(table, plan.description().economics, costs, plan.years);
    return table;
}

} // namespace hiv
