# Run by CTest after the tests: prints the reports in FOLDER, and fails if there are any.
file(GLOB reports "${FOLDER}/*")
foreach(report IN LISTS reports)
    file(READ "${report}" text)
    message("${report}:\n${text}")
endforeach()
if(reports)
    message(FATAL_ERROR "The sanitizers made reports; see above.")
endif()
