#pragma once

#include "engine/workspace/second_opinion.hpp"
#include "ui/run_job.hpp"
#include "ui/tabs/result_tab.hpp"

class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace hiv {

class ChartView;
class ChoiceField;
class MainWindow;

/// The selected scenario in its own model and in another. While the tab is in view, the other model
/// runs as soon as the window's own results have settled.
class SecondOpinionTab : public ResultTab {
    Q_OBJECT

public:
    explicit SecondOpinionTab(Context& context);

    /// Whether the charts have both models' results for the present inputs.
    bool isSettled() const { return m_isSettled; }

protected:
    void refresh() override;

private:
    /// All that the other model's runs depend on.
    struct Request {
        Scenario baseline;
        Scenario scenario;
        RunRecord record;
        std::string otherId;

        bool operator==(const Request&) const = default;
    };

    void follow(const Request& request);
    void launch(const Referral& referral);
    void stop(const QString& reason);
    void draw(const std::optional<Opinion>& first, bool isStale);

    ChoiceField* m_other;
    QProgressBar* m_progress;
    QPushButton* m_run;
    QPlainTextEdit* m_notes;
    std::array<ChartView*, opinionKeys.size()> m_charts{};

    std::optional<Request> m_request;
    std::shared_ptr<const Referral> m_referral; ///< null if the request was refused
    std::optional<Opinion> m_second;
    QString m_problem; ///< why the other model has no results, and is not running
    bool m_isSettled = false;
    Contrast m_drawnContrast = Contrast::Absolute;
    RunJob m_job;
};

void addSecondOpinionTab(MainWindow& window);

} // namespace hiv
