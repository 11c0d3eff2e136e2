#include "app/admin/saved_passwords.h"
#include "app/admin/server_url.h"
#include "app/ports/secrets.h"
#include "app/storage_error.h"

#include <gmock/gmock.h>

namespace allot {
namespace {

using testing::ElementsAre;

TEST(ServerUrl, SplitsIntoTheFieldsOfAForm) {
    const auto url = ServerUrl::parse("postgres://zo%C3%AB:p%40ss@db1,db2:5433/"
                                      "my%20stock?sslmode=verify-full&sslrootcert=a%20b&port=1");

    EXPECT_EQ(
        url,
        (ServerUrl{
            "db1,db2:5433", "my stock", "zoë", "p@ss", TlsMode::VerifyFull, "a b", {"port=1"}}));
}

TEST(ServerUrl, KeepsThePasswordOutOfTheLocation) {
    const ServerUrl form{" db1, /run/pg ,[::1]:5433", "a/b?", "anna@work", "secret",
                         TlsMode::Require};

    const DatabaseAddress address = form.address();

    EXPECT_EQ(address.location,
              "postgresql://anna%40work@db1,%2Frun%2Fpg,[::1]:5433/a%2Fb%3F?sslmode=require");
    EXPECT_EQ(address.password, "secret");
}

TEST(ServerUrl, IsSavedWithoutAnyPassword) {
    EXPECT_EQ(withoutSecrets("postgresql://anna:secret@db/w"), "postgresql://anna@db/w");
    EXPECT_EQ(withoutSecrets("postgresql://db/w?pass%77ord=secret&sslpassword=secret&port=1"),
              "postgresql://db/w?port=1");
    EXPECT_EQ(withoutSecrets("/data/a:b@c.db"), "/data/a:b@c.db");
}

TEST(ServerUrl, IsNotSavedIfItIsUnclearWhereThePasswordEnds) {
    EXPECT_EQ(withoutSecrets("postgresql://anna:se@cret@db/w"), std::nullopt);
    EXPECT_EQ(withoutSecrets("postgresql://anna:se/cret@db/w"), std::nullopt);
    EXPECT_EQ(withoutSecrets("postgresql://db/w?password=se&cret"), std::nullopt);
}

class SavedPasswords : public testing::Test {
protected:
    struct FakeSecrets final : Secrets {
        std::optional<std::string> password(const std::string &account) override {
            asked.push_back(account);
            return account == "postgresql://anna@db/" ? std::optional{"saved"} : std::nullopt;
        }
        bool save(const std::string &, const std::string &) override { return false; }
        void forget(const std::string &) override {}

        std::vector<std::string> asked;
    };

    /// Opens the address on a server that takes only the given password.
    void open(const DatabaseAddress &address, const std::string &accepted) {
        const auto server = [&](const DatabaseAddress &tried, OpenMode, const Progress &) {
            if (tried.password != accepted)
                throw StorageError{StorageError::Kind::LoginFailed};
            return std::unique_ptr<Database>{};
        };
        withSavedPasswords(server, m_secrets)(address, OpenMode::Existing, {});
    }

    std::shared_ptr<FakeSecrets> m_secrets = std::make_shared<FakeSecrets>();
};

TEST_F(SavedPasswords, AreUsedWhenTheServerAsksForOne) {
    open({"postgresql://anna@db/warehouse?sslmode=require"}, "saved");

    EXPECT_THAT(m_secrets->asked, ElementsAre("postgresql://anna@db/"));
}

TEST_F(SavedPasswords, AreLeftAloneWhenNoneIsNeededOrOneIsGiven) {
    open({"postgresql://anna@db/warehouse"}, "");
    EXPECT_THROW(open({"postgresql://anna@db/warehouse", "mistyped"}, "saved"), StorageError);
    EXPECT_THROW(open({"postgresql://anna:mistyped@db/warehouse"}, "saved"), StorageError);

    EXPECT_THAT(m_secrets->asked, ElementsAre());
}

TEST_F(SavedPasswords, AreNotSentToAnotherHost) {
    EXPECT_THROW(open({"postgresql://anna@other/warehouse"}, "saved"), StorageError);
    EXPECT_THROW(open({"postgresql://anna@db/warehouse?host=other"}, "saved"), StorageError);
}

} // namespace
} // namespace allot
