#include "ui/analyses/analysis_tab.hpp"
#include "ui/analyses/analysis_tabs.hpp"
#include "ui/analyses/table_charts.hpp"
#include "ui/charts/result_charts.hpp"
#include "ui/charts/statistics.hpp"
#include "ui/text.hpp"

namespace hiv {
namespace {

class SourcesTab : public AnalysisTab {
public:
    explicit SourcesTab(Context& context)
        : AnalysisTab(context, "sources"),
          m_breakdown(addChoice("breakdown", UiText::tr("New infections by"))),
          m_from(addYear("sourcesFrom", UiText::tr("Totals from"))),
          m_to(addYear("sourcesTo", UiText::tr("to", "last year"))),
          m_lines(addChart("sourcesOverTime")), m_bars(addChart("sourcesBars")) {}

private:
    void refresh() override {
        using enum TableColumn::Kind;
        Choices breakdowns;
        for (const Breakdown& breakdown : description().breakdowns)
            breakdowns.push_back({breakdown.key, translated(breakdown.label)});
        if (breakdowns.empty())
            return;
        const Breakdown& breakdown = findBreakdown(description(), m_breakdown->follow(breakdowns));
        const QString key = QString::fromStdString(breakdown.key);

        std::vector<SeriesChoice> series;
        Choices parts;
        QStringList labels;
        for (const std::string& part : breakdown.indicators) {
            series.push_back(chooseSeries(description(), part, adultsGroup));
            labels << translated(series.back().indicator.label);
            parts.push_back({keyOf(series.back().indicator, contrast()), labels.last()});
        }
        const Indicator& infections = description().indicator(measure::newInfections);
        m_lines->setChart(
            partsChart(context(), key, UiText::tr("New infections in each year"),
                       UiText::tr("%1, %2", "group, unit")
                           .arg(groupLabel(adultsGroup), contrastLabel(document(), infections)),
                       series, labels));

        const ScenarioRuns shown = contrastedRuns();
        const YearRange reached = reachedYears(shown);
        const int from = m_from->follow(reached, startYear());
        const int to = m_to->follow({from, reached.to}, reached.to);
        const QString period = UiText::tr("%1 to %2", "years").arg(from).arg(to);
        const bool isAbsolute = contrast() == Contrast::Absolute;
        const QString shareUnit = contrastLabel(unitLabel("percentage_points"),
                                                document().study().baseline().scenario, contrast());
        ResultTable table = breakdownTable(shown, breakdown, {from, to}, contrast());
        m_bars->setChart(barChart(
            context(),
            {key + "_shares", translated(breakdown.label),
             isAbsolute ? UiText::tr("% of new infections, %1").arg(period)
                        : UiText::tr("Share of new infections, %1; %2").arg(period, shareUnit),
             "indicator", parts, "share_pct"},
            table));
        showTable({.table = std::move(table),
                   .columns = {scenarioColumn(),
                               {UiText::tr("Source"), "indicator", Text, parts},
                               {shareHeading(), "share_pct", Summary},
                               {UiText::tr("New infections"), "infections", Summary}},
                   .name = key,
                   .note = UiText::tr("%1, %2 inclusive, in %3; %4.")
                               .arg(groupLabel(adultsGroup), period,
                                    contrastLabel(document(), infections),
                                    describeStatistics(document().view()))});
    }

    QString shareHeading() const {
        if (contrast() == Contrast::Absolute)
            return UiText::tr("Share, %");
        return contrast() == Contrast::Difference ? UiText::tr("Share, percentage points")
                                                  : UiText::tr("Share, % change");
    }

    ChoiceField* m_breakdown;
    YearField* m_from;
    YearField* m_to;
    ChartView* m_lines;
    ChartView* m_bars;
};

} // namespace

QWidget* makeSourcesTab(Context& context) {
    return new SourcesTab(context);
}

} // namespace hiv
