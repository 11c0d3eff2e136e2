find_package(Qt6Keychain REQUIRED)

allot_add_layer(allot_keychain keychain.cpp)
target_link_libraries(allot_keychain PUBLIC allot_app PRIVATE Qt6::Core Qt6Keychain::Qt6Keychain)
