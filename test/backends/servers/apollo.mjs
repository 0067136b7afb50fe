import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import { GraphQLError } from "graphql";

const typeDefs = `
  enum Size { S M }
  input Address { zip: String! }
  input Line { sku: String! qty: Int! }
  input Order { email: String! firstName: String! password: String! size: Size! address: Address! lines: [Line!]! }
  type Query { unused: Int }
  type Mutation { create(input: Order!): Boolean }
`;

function create(_, { input }) {
  if (input.password.length >= 8) return true;
  throw new GraphQLError("Use a longer password.", {
    extensions: { code: "BAD_USER_INPUT", argumentName: "password" },
  });
}

const server = new ApolloServer({ typeDefs, resolvers: { Mutation: { create } } });
await startStandaloneServer(server, { listen: { port: +process.env.PORT, host: "127.0.0.1" } });
