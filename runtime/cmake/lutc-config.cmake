# find_package(lutc), or add_subdirectory(runtime), gives:
#
#   lutc::runtime   the runtime's sources and headers, compiled with the target that links it
#   lutc_add_waveform(TARGET SCRIPT [OUTPUT name.h] [OPTIONS --panel NAME ...])
#                   compiles SCRIPT before TARGET, and again when it or a file it reads changes
#
# Set LUTC_EXECUTABLE if lutc is not on the path.
if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "lutc needs CMake 3.20 or later")
endif()

if(NOT TARGET lutc::runtime)
  # Installed, this file is in share/cmake/lutc; in a checkout it is in runtime/cmake.
  get_filename_component(lutc_runtime "${CMAKE_CURRENT_LIST_DIR}/../../lutc/runtime" ABSOLUTE)
  if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/../epd_lut.c")
    get_filename_component(lutc_runtime "${CMAKE_CURRENT_LIST_DIR}/.." ABSOLUTE)
  endif()
  add_library(lutc::runtime INTERFACE IMPORTED GLOBAL)
  target_include_directories(lutc::runtime INTERFACE "${lutc_runtime}")
  target_sources(lutc::runtime INTERFACE
    "${lutc_runtime}/epd_lut.c" "${lutc_runtime}/epd_panel.c" "${lutc_runtime}/epd_bands.c"
    "${lutc_runtime}/epd_paint.c")
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(lutc::runtime INTERFACE "${lutc_runtime}/ports/epd_linux.c")
  endif()
  find_program(LUTC_EXECUTABLE lutc HINTS "${lutc_runtime}/../../../bin" "${lutc_runtime}/../build"
    NO_CMAKE_FIND_ROOT_PATH)
endif()

function(lutc_add_waveform target script)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" OUTPUT OPTIONS)
  if(NOT LUTC_EXECUTABLE)
    message(FATAL_ERROR "lutc was not found: install it, or set LUTC_EXECUTABLE")
  endif()
  get_filename_component(script "${script}" ABSOLUTE)
  if(NOT arg_OUTPUT)
    get_filename_component(stem "${script}" NAME_WLE)
    set(arg_OUTPUT "${stem}.h")
  endif()
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_waveforms")
  file(MAKE_DIRECTORY "${folder}")
  add_custom_command(OUTPUT "${folder}/${arg_OUTPUT}"
    COMMAND "${LUTC_EXECUTABLE}" "${script}" ${arg_OPTIONS}
      -o "${folder}/${arg_OUTPUT}" -MF "${folder}/${arg_OUTPUT}.d"
    DEPENDS "${script}" "${LUTC_EXECUTABLE}"
    DEPFILE "${folder}/${arg_OUTPUT}.d"
    VERBATIM)
  target_sources(${target} PRIVATE "${folder}/${arg_OUTPUT}")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()
