#pragma once

#include "engine/core/result_table.hpp"
#include "ui/analyses/fields.hpp"
#include "ui/charts/chart.hpp"
#include "ui/context.hpp"

namespace hiv {

/// Makes the table what is exported as the chart's numbers.
void attachTable(Context& context, Chart& chart, ResultTable table);

/// A chart with a row for each label, the first at the top, and no series yet.
Chart rowChart(Context& context, const QString& key, const QString& title,
               const QStringList& labels);
/// Where a rowChart's row stands on its axis.
double rowPlace(const Chart& chart, std::size_t row);

/// The scenario that a row of a table is about. Throws std::out_of_range.
const ScenarioEntry& entryOf(const Study& study, const ResultTable& table,
                             const ResultTable::Row& row);

struct BarDesign {
    QString key;
    QString title;
    QString subtitle;
    std::string categoryHeading;
    Choices categories; ///< rows with other keys are not drawn
    std::string stem;   ///< of the summary's columns
};

/// For each category, a bar for each scenario at the chosen centre, with the band as a whisker. The
/// table must be in the view's contrast.
Chart barChart(Context& context, const BarDesign& design, const ResultTable& table);

} // namespace hiv
