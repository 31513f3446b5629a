cmake_minimum_required(VERSION 3.20)
project(lutc_runtime C)
include(cmake/lutc-config.cmake)
