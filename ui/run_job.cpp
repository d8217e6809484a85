#include "ui/run_job.hpp"

#include "ui/text.hpp"

#include <QElapsedTimer>

namespace hiv {
namespace {

constexpr int progressIntervalMs = 100;

} // namespace

void RunJob::launch(bool isAgentBased, Work work) {
    cancel();
    m_isRunning = true;
    // The new thread waits for the old one to end, so that the window need not.
    m_thread = std::jthread([this, work = std::move(work), cache = isAgentBased ? m_cache : nullptr,
                             previous = std::move(m_thread)](const std::stop_token& stop) mutable {
        previous = {};
        carryOut(work, cache, stop);
    });
}

void RunJob::cancel() {
    m_thread.request_stop();
    m_isRunning = false;
}

void RunJob::post(const std::stop_token& stop, const std::function<void()>& action) {
    m_mailbox.post([stop, action] {
        if (!stop.stop_requested())
            action();
    });
}

void RunJob::carryOut(const Work& work, ResultCache* cache, const std::stop_token& stop) {
    try {
        Runner runner(cache);
        QElapsedTimer sinceReport;
        const auto report = [&](std::size_t done, std::size_t total) {
            if (sinceReport.isValid() && sinceReport.elapsed() < progressIntervalMs)
                return;
            sinceReport.start();
            post(stop,
                 [=, this] { emit progressed(static_cast<int>(done), static_cast<int>(total)); });
        };
        post(stop, [this, deliver = work(runner, report, stop)] {
            m_isRunning = false;
            deliver();
        });
    } catch (const std::exception& error) {
        post(stop, [this, message = errorText(error)] {
            m_isRunning = false;
            emit failed(message);
        });
    }
}

} // namespace hiv
