find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)

set(HIV_TEST_TIMEOUT_S 900 CACHE STRING "Seconds after which a test program is taken to hang")

# One test program for each test_*.cpp in the current folder, linked to the libraries given.
function(hiv_add_tests)
    file(GLOB sources CONFIGURE_DEPENDS test_*.cpp)
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        hiv_configure_target(${name})
        set_target_properties(${name} PROPERTIES AUTOMOC ON
            RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        target_link_libraries(${name} PRIVATE Qt6::Test ${ARGN})
        # Compiling a test takes longer than optimising it would save.
        target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT ${HIV_TEST_TIMEOUT_S} ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;LANGUAGE=en;QTEST_FUNCTION_TIMEOUT=${HIV_TEST_TIMEOUT_S}000")
    endforeach()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt engine/*/CMakeLists.txt)
foreach(folder IN LISTS folders)
    get_filename_component(folder ${folder} DIRECTORY)
    add_subdirectory(${folder})
endforeach()
