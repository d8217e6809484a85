#include "engine/analysis/outcomes/summary_columns.hpp"
#include "engine/core/number_text.hpp"
#include "ui/analyses/analysis_tab.hpp"
#include "ui/analyses/analysis_tabs.hpp"
#include "ui/analyses/table_charts.hpp"
#include "ui/charts/result_charts.hpp"
#include "ui/charts/statistics.hpp"
#include "ui/text.hpp"

#include <QCheckBox>
#include <QLineEdit>

#include <algorithm>
#include <cmath>

namespace hiv {
namespace {

class EliminationTab : public AnalysisTab {
public:
    explicit EliminationTab(Context& context)
        : AnalysisTab(context, "elimination"), m_threshold(new QLineEdit),
          m_incidence(addChart("eliminationIncidence")), m_shares(addChart("eliminationShares")) {
        m_threshold->setFixedWidth(fontMetrics().horizontalAdvance("00000000"));
        addControl("threshold", UiText::tr("Threshold, per 100,000 person-years"), m_threshold);
        m_rule = addChoice("eliminationRule", UiText::tr("Chart the sets"));
        m_byMember = addMemberSwitch();
        connect(m_threshold, &QLineEdit::editingFinished, this, [this] {
            this->context().attempt([this] { takeThreshold(); });
            m_threshold->setModified(false);
            invalidate();
        });
    }

private:
    void takeThreshold() {
        if (!m_threshold->isModified())
            return;
        const std::string text = m_threshold->text().toStdString();
        ViewOptions view = document().view();
        view.eliminationThreshold = parseNumber(text).value_or(0);
        if (view.eliminationThreshold < leastEliminationThreshold ||
            view.eliminationThreshold > mostEliminationThreshold)
            throw InputError(Text::tr("%1 cannot be %2. Allowed: a number from %3 to %4."),
                             {Message(Text::tr("The threshold"), {}), '"' + text + '"',
                              formatNumber(leastEliminationThreshold),
                              formatNumber(mostEliminationThreshold)});
        context().document().setView(view);
    }

    void refresh() override {
        const double threshold = document().view().eliminationThreshold;
        if (!m_threshold->isModified())
            m_threshold->setText(editableNumber(threshold));
        const Indicator& incidence = description().indicator("incidence");
        const std::string group = shownGroup(document(), incidence);
        const ScenarioRuns shown = runs(Scenarios::Shown);
        const Choices rules{{"first_below", UiText::tr("first below")},
                            {"stays_below", UiText::tr("staying below")}};
        m_incidence->setChart(contrast() == Contrast::Absolute
                                  ? incidenceChart(incidence, group, threshold)
                                  : indicatorChart(context(), incidence));
        drawShares(group, threshold, m_rule->follow(rules) == "stays_below");

        const Listing listing = m_byMember->isChecked() ? Listing::ByMember : Listing::ByScenario;
        std::vector<TableColumn> columns{
            scenarioColumn(),
            {UiText::tr("Incidence"), "rule", TableColumn::Kind::Text, rules},
            {UiText::tr("Run until"), "to_year", TableColumn::Kind::Year}};
        addMilestoneColumns(columns, listing);
        const auto caution = resolutionCaution(shown, threshold, group);
        showTable({.table = eliminationTable(shown, threshold, group, listing),
                   .columns = std::move(columns),
                   .note = caution ? translated(*caution)
                                   : UiText::tr("“Staying below” means in every year until the "
                                                "run ends.")});
    }

    Chart incidenceChart(const Indicator& incidence, const std::string& group,
                         double threshold) const {
        Chart chart = yearChart(context(), "incidence", translated(incidence.label));
        chart.subtitle = UiText::tr("%1, per 100 person-years; log scale").arg(groupLabel(group));
        const double level = threshold / per100000InPer100;
        double highest = level;
        for (const ScenarioEntry& entry : document().study().entries) {
            if (!entry.isShown)
                continue;
            chart.series.push_back(
                indicatorSeries(context(), entry, incidence, group, Contrast::Absolute));
            for (const ChartPoint& point : chart.series.back().points)
                highest = std::max(highest, point.interval ? point.interval->high : point.y);
        }
        // A fitted axis would end at the threshold, and hide the crossing.
        chart.y = {.range = Interval{std::pow(10, std::floor(std::log10(level / 2))),
                                     std::pow(10, std::ceil(std::log10(highest)))},
                   .isLogarithmic = true};
        chart.references.push_back(
            {UiText::tr("%1 per 100,000").arg(editableNumber(threshold)), level});
        return withChosenStatistics(context(), std::move(chart));
    }

    /// The baseline's share is mostly zero, from which there is no percent change. So both
    /// contrasts show the difference.
    void drawShares(const std::string& group, double threshold, bool mustStay) {
        Chart chart = yearChart(context(), "elimination",
                                mustStay ? UiText::tr("Sets that stay below the threshold")
                                         : UiText::tr("Sets that have been below the threshold"));
        const bool isContrasted = contrast() != Contrast::Absolute;
        ResultTable table =
            eliminationByYearTable(contrastedRuns(), threshold, group, mustStay, isContrasted);
        for (const ResultTable::Row& row : table.rows) {
            if (row.scenario)
                chart.series.emplace_back(scenarioSeries(entryOf(document().study(), table, row)))
                    .isStale = !context().results().isSettled();
            chart.series.back().points.push_back(
                {std::get<double>(cellIn(table, row, "year")),
                 std::get<double>(cellIn(table, row, "share_pct"))});
        }
        if (isContrasted) {
            chart.subtitle = UiText::tr("%1, %2; %3 per 100,000")
                                 .arg(groupLabel(group),
                                      contrastLabel(unitLabel("percentage_points"),
                                                    document().study().baseline().scenario,
                                                    Contrast::Difference),
                                      editableNumber(threshold));
            if (!chart.series.empty() || !chart.isProvisional)
                markBaseline(document(), chart);
        } else {
            chart.subtitle = UiText::tr("%1, % of the sets by weight; %2 per 100,000")
                                 .arg(groupLabel(group), editableNumber(threshold));
            chart.y.range = Interval{0, 100};
        }
        attachTable(context(), chart, std::move(table));
        m_shares->setChart(std::move(chart));
    }

    QLineEdit* m_threshold;
    ChartView* m_incidence;
    ChartView* m_shares;
    ChoiceField* m_rule = nullptr;
    QCheckBox* m_byMember = nullptr;
};

} // namespace

QWidget* makeEliminationTab(Context& context) {
    return new EliminationTab(context);
}

} // namespace hiv
