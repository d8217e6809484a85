#pragma once

#include "ui/mailbox.hpp"
#include "ui/tabs/own_runs.hpp"
#include "ui/tabs/result_tab.hpp"

#include <QTimer>

class QComboBox;
class QLabel;
class QSpinBox;
class QTableWidget;

namespace hiv {

class ChartView;
class MainWindow;

/// How far each past programme has reduced incidence. It runs the model's own counterfactual
/// presets, with the chosen quality and parameter sets, for as long as it is visible.
class AttributionTab : public ResultTab, public OwnRuns {
    Q_OBJECT

public:
    explicit AttributionTab(Context& context);
    ~AttributionTab() override;

    /// Whether what is on screen comes from every run.
    bool isSettled() const { return m_isSettled; }
    bool isRunning() const override { return m_isStarted && !m_isSettled && !m_failure; }
    void throwIfFailed() const override;

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    void offerChoices();
    void start(RunPlan plan);
    void cancel();
    void fail(const std::exception_ptr& error);
    void showTable(const std::string& group, int year);
    void showChart(const std::string& group, int year);

    QSpinBox* m_year;
    QComboBox* m_group;
    QLabel* m_progress;
    QTableWidget* m_table;
    ChartView* m_chart;
    QTimer m_redrawTimer;
    Mailbox m_mailbox;

    const Model* m_offeredModel = nullptr;
    RunPlan m_plan;                         ///< the baseline, then each counterfactual
    std::vector<ScenarioResults> m_results; ///< in the same order
    int m_planNumber = 0;
    bool m_isStarted = false;
    bool m_isSettled = false;
    std::exception_ptr m_failure;     ///< of the plan, whose runs have therefore stopped
    std::unique_ptr<Runner> m_runner; ///< last, so that its workers end before anything else does
};

/// Adds the tab, which is shown only while the model declares counterfactuals.
void addAttributionTab(MainWindow& window);

} // namespace hiv
