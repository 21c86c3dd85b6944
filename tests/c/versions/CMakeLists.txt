# Which requests the installed package, whose version is INSTALLED, accepts.
cmake_minimum_required(VERSION 3.19)
project(icm-versions C)

function(expect found)
  find_package(icm ${ARGN} QUIET)
  if(NOT icm_FOUND EQUAL found)
    message(SEND_ERROR "find_package(icm ${ARGN}) set icm_FOUND to ${icm_FOUND}")
  endif()
endfunction()

expect(1)
expect(1 0.0.1)
# What projects ask for that were written against the first release.
expect(1 0.1)
expect(1 0.1.0)
expect(1 ${INSTALLED} EXACT)
expect(1 0.0.1...${INSTALLED})
expect(0 0.0.1 EXACT)
expect(0 0.0.1...<${INSTALLED})
expect(0 1000)
