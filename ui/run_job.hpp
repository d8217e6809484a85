#pragma once

#include "engine/analysis/runner.hpp"
#include "ui/mailbox.hpp"

#include <thread>

namespace hiv {

/// Does one piece of work of many runs at a time, away from the window's thread.
class RunJob : public QObject {
    Q_OBJECT

public:
    /// Done on another thread. What it returns is then called on the window's.
    using Work = std::function<std::function<void()>(
        Runner& runner, const Runner::Progress& progress, const std::stop_token& stop)>;

    /// The cache may be null, and must outlive this.
    explicit RunJob(ResultCache* cache, QObject* parent = nullptr)
        : QObject(parent), m_cache(cache) {}

    /// Replaces any work under way. A compartmental model's runs are not cached, as thousands of
    /// quick ones would push slower results out.
    void launch(bool isAgentBased, Work work);
    /// Nothing more is heard of the work.
    void cancel();
    bool isRunning() const { return m_isRunning; }

signals:
    void progressed(int finished, int total);
    /// The work was refused, or a run failed.
    void failed(const QString& message);

private:
    void carryOut(const Work& work, ResultCache* cache, const std::stop_token& stop);
    /// Does it on the window's thread, unless the work has been stopped by then.
    void post(const std::stop_token& stop, const std::function<void()>& action);

    ResultCache* m_cache;
    bool m_isRunning = false;
    Mailbox m_mailbox;
    std::jthread m_thread; ///< last, so that it ends before anything else does
};

} // namespace hiv
