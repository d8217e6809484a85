#pragma once

#include "engine/analysis/outcomes/outcome_tables.hpp"
#include "ui/analyses/table_panel.hpp"
#include "ui/charts/chart_view.hpp"
#include "ui/tabs/result_tab.hpp"

class QCheckBox;
class QHBoxLayout;
class QSplitter;

namespace hiv {

/// A page with a row of controls, a row of charts and a table.
class AnalysisTab : public ResultTab {
    Q_OBJECT

public:
    AnalysisTab(Context& context, const char* name);

protected:
    enum class Scenarios {
        Shown,         ///< those that are ticked
        BaselineFirst, ///< the baseline, then those ticked that can be compared with it
    };

    const Document& document() const { return context().document(); }
    const ModelDescription& description() const { return document().description(); }
    Contrast contrast() const { return document().view().contrast; }

    // The names are those of the objects.
    void addControl(const char* name, const QString& label, QWidget* control);
    ChoiceField* addChoice(const char* name, const QString& label);
    YearField* addYear(const char* name, const QString& label);
    /// For a table of milestones: ticked, it lists each member.
    QCheckBox* addMemberSwitch();
    ChartView* addChart(const char* name, int stretch = 1);

    static constexpr int usualChartSharePct = 60;
    /// Of the height; the table has the rest.
    void setChartSharePct(int sharePct);

    /// Those of the scenarios that have results so far.
    ScenarioRuns runs(Scenarios which) const;
    /// As the view's contrast needs them.
    ScenarioRuns contrastedRuns() const;
    /// From the model's first year to the last that all the runs reach.
    YearRange reachedYears(const ScenarioRuns& runs) const;
    /// The earliest start year of the scenarios that are ticked, bar the baseline.
    int startYear() const;
    /// Shows the table, dimmed until the runs have finished.
    void showTable(ShownTable shown);

    static TableColumn scenarioColumn() { return {tr("Scenario"), "scenario"}; }
    static void addMilestoneColumns(std::vector<TableColumn>& columns, Listing listing);
    QString groupLabel(const std::string& group) const;
    Choices groupChoices() const;
    Choices indicatorChoices() const;

private:
    QHBoxLayout* m_controls;
    QHBoxLayout* m_charts;
    QSplitter* m_parts;
    TablePanel* m_table;
};

} // namespace hiv
