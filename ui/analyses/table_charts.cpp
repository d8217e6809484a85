#include "ui/analyses/table_charts.hpp"

#include "engine/analysis/outcomes/summary_columns.hpp"
#include "engine/storage/table_csv.hpp"
#include "ui/charts/result_charts.hpp"
#include "ui/charts/statistics.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/text.hpp"

#include <algorithm>
#include <cmath>

namespace hiv {

void attachTable(Context& context, Chart& chart, ResultTable table) {
    chart.origin = std::make_shared<const ChartOrigin>(
        ChartOrigin{[&context] { return provenanceOf(context); },
                    [record = context.document().runRecord(), table = std::move(table),
                     baseline = context.document().study().baseline().scenario] {
                        return tableCsv(table, record, baseline);
                    }});
}

Chart rowChart(Context& context, const QString& key, const QString& title,
               const QStringList& labels) {
    Chart chart{.key = key, .title = title};
    chart.y.categories = {labels.rbegin(), labels.rend()};
    chart.y.range = Interval{-0.5, std::max(static_cast<double>(labels.size()), 1.0) - 0.5};
    chart.emptyText = context.results().state() == LiveResults::State::Running
                          ? UiText::tr("Running the model…")
                          : UiText::tr("No results");
    return chart;
}

double rowPlace(const Chart& chart, std::size_t row) {
    return static_cast<double>(chart.y.categories.size() - 1 - row);
}

const ScenarioEntry& entryOf(const Study& study, const ResultTable& table,
                             const ResultTable::Row& row) {
    const auto& name = std::get<std::string>(cellIn(table, row, "scenario"));
    const auto found = std::ranges::find_if(
        study.entries, [&](const ScenarioEntry& entry) { return entry.scenario.name == name; });
    return study.entries.at(static_cast<std::size_t>(found - study.entries.begin()));
}

Chart barChart(Context& context, const BarDesign& design, const ResultTable& table) {
    constexpr double groupHeight = 0.8;
    const ViewOptions& view = context.document().view();
    QStringList labels;
    for (const Choice& category : design.categories)
        labels << category.label;
    Chart chart = rowChart(context, design.key, design.title, labels);
    chart.subtitle =
        UiText::tr("%1; %2", "subtitle; statistics").arg(design.subtitle, describeStatistics(view));

    // A scenario's first row is the one that carries its inputs.
    const auto scenarioCount = std::ranges::count_if(
        table.rows, [](const ResultTable::Row& row) { return row.scenario.has_value(); });
    const double thickness = groupHeight / std::max(static_cast<double>(scenarioCount), 1.0);
    ChartSeries whiskers{.kind = ChartSeries::Kind::Points, .style = {.marker = Marker::Diamond}};
    for (const ResultTable::Row& row : table.rows) {
        if (row.scenario) {
            ChartSeries& bars = chart.series.emplace_back(
                scenarioSeries(entryOf(context.document().study(), table, row)));
            bars.kind = ChartSeries::Kind::Boxes;
            bars.isStale = !context.results().isSettled();
        }
        const auto& key = std::get<std::string>(cellIn(table, row, design.categoryHeading));
        const auto category = std::ranges::find(design.categories, key, &Choice::key);
        const Summary summary = summaryIn(table, row, design.stem);
        const double value = centreOf(summary, view.centre);
        if (category == design.categories.end() || !std::isfinite(value))
            continue;

        const double top =
            rowPlace(chart, static_cast<std::size_t>(category - design.categories.begin())) +
            groupHeight / 2 - thickness * static_cast<double>(chart.series.size() - 1);
        ChartPoint point{.x = value, .y = top - thickness / 2};
        point.note =
            QStringList{chart.series.back().name, category->label, readableNumber(value)}.join(
                '\n');
        point.across = bandOf(summary, view.band);
        if (point.across && point.across->length() > 0) {
            point.note += ' ' + UiText::tr("(%1 to %2)")
                                    .arg(readableNumber(point.across->low),
                                         readableNumber(point.across->high));
            whiskers.points.push_back({.x = point.x, .y = point.y, .across = point.across});
        }
        point.across = Interval{std::min(value, 0.0), std::max(value, 0.0)};
        point.interval = Interval{top - thickness, top};
        chart.series.back().points.push_back(std::move(point));
        chart.emptyText.clear();
    }
    if (view.contrast != Contrast::Absolute && (scenarioCount > 0 || context.results().isSettled()))
        markBaseline(context.document(), chart, Qt::Vertical);
    chart.series.push_back(std::move(whiskers));
    attachTable(context, chart, table);
    return chart;
}

} // namespace hiv
