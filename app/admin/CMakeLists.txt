target_sources(allot_app PRIVATE
    saved_passwords.cpp
    server_url.cpp
)
