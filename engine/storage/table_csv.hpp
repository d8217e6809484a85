#pragma once

#include "engine/core/result_table.hpp"
#include "engine/storage/run_record.hpp"

namespace hiv {

/// The table as CSV, with the record's columns after its own.
std::string tableCsv(const ResultTable& table, const RunRecord& record);
/// The same. A contrast, which names the baseline in a column "baseline" and has no rows for it,
/// also gets the baseline's inputs, in the first row of a last column.
std::string tableCsv(const ResultTable& table, const RunRecord& record, const Scenario& baseline);
/// Tables that no scenario was run for, parted by empty lines.
std::string tablesCsv(const std::vector<ResultTable>& tables);

} // namespace hiv
