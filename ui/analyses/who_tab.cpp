#include "ui/analyses/analysis_tab.hpp"
#include "ui/analyses/analysis_tabs.hpp"
#include "ui/analyses/table_charts.hpp"
#include "ui/charts/result_charts.hpp"
#include "ui/text.hpp"

#include <algorithm>
#include <array>

namespace hiv {
namespace {

class WhoTab : public AnalysisTab {
public:
    explicit WhoTab(Context& context)
        : AnalysisTab(context, "who"), m_indicator(addChoice("whoIndicator", UiText::tr("Show"))),
          m_split(addChoice("whoSplit", UiText::tr("by", "sex, age or risk"))),
          m_year(addYear("whoYear", UiText::tr("Year"))), m_lines(addChart("whoOverTime")),
          m_bars(addChart("whoBars")) {}

private:
    struct Split {
        Group::Kind kind;
        Choice choice;
    };

    std::vector<SeriesChoice> seriesOf(const Indicator& indicator, Group::Kind kind) const {
        std::vector<SeriesChoice> series;
        for (const std::string& group : description().groupsOf(indicator)) {
            if (description().group(group).kind == kind)
                series.push_back({indicator, group});
        }
        return series;
    }

    Choices splitsOf(const Indicator& indicator) const {
        Choices choices;
        for (const Split& split : m_splits) {
            if (!seriesOf(indicator, split.kind).empty())
                choices.push_back(split.choice);
        }
        return choices;
    }

    void refresh() override {
        using enum TableColumn::Kind;
        Choices indicators = indicatorChoices();
        std::erase_if(indicators, [this](const Choice& choice) {
            return splitsOf(description().indicator(choice.key)).empty();
        });
        const Indicator& indicator = description().indicator(m_indicator->follow(indicators));
        const std::string splitKey = m_split->follow(splitsOf(indicator));
        const Split& split = *std::ranges::find_if(
            m_splits, [&](const Split& one) { return one.choice.key == splitKey; });
        const std::vector<SeriesChoice> series = seriesOf(indicator, split.kind);

        const QString unit = contrastLabel(document(), indicator);
        const QString what = UiText::tr("%1 by %2", "indicator by sex")
                                 .arg(translated(indicator.label), split.choice.label);
        Choices groups;
        QStringList labels;
        for (const SeriesChoice& one : series) {
            labels << groupLabel(one.group);
            groups.push_back({one.group, labels.last()});
        }
        m_lines->setChart(partsChart(context(), "who", what, unit, series, labels));

        const ScenarioRuns shown = contrastedRuns();
        const YearRange reached = reachedYears(shown);
        const int year = m_year->follow(reached, reached.to);
        const QString title = UiText::tr("%1, %2", "title, year").arg(what, QString::number(year));
        ResultTable table = seriesTable(shown, series, contrast(), YearRange{year, year});
        m_bars->setChart(barChart(context(), {"who_bars", title, unit, "group", groups}, table));
        showTable({.table = std::move(table),
                   .columns = {scenarioColumn(),
                               {UiText::tr("Group"), "group", Text, groups},
                               {UiText::tr("Mean"), "mean", Number},
                               {UiText::tr("Median"), "median", Number},
                               {UiText::tr("Lower quartile"), "p25", Number},
                               {UiText::tr("Upper quartile"), "p75", Number},
                               {UiText::tr("2.5%"), "p2_5", Number},
                               {UiText::tr("97.5%"), "p97_5", Number}},
                   .note = UiText::tr("%1: %2.", "title: unit").arg(title, unit)});
    }

    const std::array<Split, 3> m_splits{{{Group::Kind::Sex, {"sex", UiText::tr("sex")}},
                                         {Group::Kind::Age, {"age", UiText::tr("age")}},
                                         {Group::Kind::Risk, {"risk", UiText::tr("risk group")}}}};
    ChoiceField* m_indicator;
    ChoiceField* m_split;
    YearField* m_year;
    ChartView* m_lines;
    ChartView* m_bars;
};

} // namespace

QWidget* makeWhoTab(Context& context) {
    return new WhoTab(context);
}

} // namespace hiv
