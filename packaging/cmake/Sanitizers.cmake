# Read by the presets `address` and `thread` only. Instrumented code is slow both to optimise and to
# run, so only the models are optimised, and the system's headers are parsed once for each target.

function(hiv_tune_for_sanitizers)
    foreach(target hiv_core hiv_cdm hiv_kzn hiv_thembisa cdm_reference)
        if(TARGET ${target})
            target_compile_options(${target} PRIVATE -O1)
        endif()
    endforeach()

    # Instrumented, GCC 12 takes a string put into a variant for a vector that is then freed.
    set_source_files_properties(engine/thembisa/inputs.cpp TARGET_DIRECTORY hiv_thembisa
        PROPERTIES COMPILE_OPTIONS -Wno-free-nonheap-object)

    set(standard <algorithm> <cmath> <filesystem> <functional> <map> <memory> <optional>
        <stop_token> <string> <variant> <vector>)
    foreach(target hiv_analysis hiv_cdm hiv_kzn hiv_storage hiv_thembisa hivx)
        target_precompile_headers(${target} PRIVATE ${standard})
    endforeach()
    if(NOT HIV_BUILD_WINDOW)
        return()
    endif()
    set(widgets <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QMainWindow> <QPainter> <QTimer>)
    target_precompile_headers(hiv_ui PRIVATE ${standard} ${widgets})
    if(HIV_BUILD_TESTS)
        get_property(tests DIRECTORY tests/ui PROPERTY BUILDSYSTEM_TARGETS)
        list(FILTER tests INCLUDE REGEX "^test_")
        list(REMOVE_ITEM tests test_window_editing)
        target_precompile_headers(test_window_editing PRIVATE ${standard} ${widgets} <QTest>)
        foreach(test IN LISTS tests)
            target_precompile_headers(${test} REUSE_FROM test_window_editing)
        endforeach()
    endif()
endfunction()

cmake_language(DEFER CALL hiv_tune_for_sanitizers)

# Tests start programs that are meant to fail or be killed, so an exit status would not show every
# report. The test presets send all reports to this folder, which CTest checks at the end.
set(hiv_reports ${PROJECT_BINARY_DIR}/sanitizer-reports)
file(WRITE ${PROJECT_BINARY_DIR}/CTestCustom.cmake "
set(CTEST_CUSTOM_PRE_TEST
    [[\"${CMAKE_COMMAND}\" -E rm -rf \"${hiv_reports}\"]]
    [[\"${CMAKE_COMMAND}\" -E make_directory \"${hiv_reports}\"]])
set(CTEST_CUSTOM_POST_TEST
    [[\"${CMAKE_COMMAND}\" \"-DFOLDER=${hiv_reports}\" -P \"${CMAKE_CURRENT_LIST_DIR}/SanitizerReports.cmake\"]])
")
